Ext.define('App.model.File', { extend: 'Ext.data.Model', fields: ['text', { name: 'size', type: 'int' }] });

Ext.application({
    name: 'App',
    launch: function () {
        var heard = [], tree = Ext.create('Ext.data.TreeStore', {
            model: 'App.model.File',
            root: { expanded: true, children: [
                { id: 'src', text: 'src', expanded: true, children: [{ id: 'b', text: 'b.js', leaf: true }, { id: 'a', text: 'a.js', leaf: true }] },
                { id: 'doc', text: 'doc', children: [{ id: 'r', text: 'readme', leaf: true, size: '4' }] },
                { id: 'l', text: 'licence', leaf: true }
            ] }
        });
        Ext.each(['nodeappend', 'nodeinsert', 'noderemove', 'nodemove', 'nodeexpand', 'nodecollapse', 'nodebeforeexpand'], function (event) {
            tree.on(event, function (node) { heard.push(event + ':' + node.getId()); });
        });
        function step(label, change) {
            heard = [];
            change();
            trace(label, Ext.Array.pluck(tree.getRange(), 'id').join(), heard.join(' '));
        }
        var root = tree.getRoot(), doc = tree.getNodeById('doc'), readme = tree.getNodeById('r'), src = root.firstChild;
        trace('root', root.getId(), root.get('text'), root.isRoot(), root.isLoaded(), tree.getCount(), tree.getModifiedRecords().length);
        trace('node', readme.getPath(), readme.getPath('text', '|'), readme.getDepth(), readme.get('parentId'), readme.get('size'), readme.isVisible(), doc.nextSibling.isLast(), doc.get('index'), readme.dirty);
        step('expand', function () { doc.expand(); });
        step('collapse', function () { src.collapse(); });
        step('append', function () { doc.appendChild({ id: 'g', text: 'guide', leaf: true }); });
        step('insert', function () { doc.insertChild(0, { id: 'i', text: 'index', leaf: true }); });
        step('move', function () { src.appendChild(readme); });
        trace('moved', readme.getChanges(), readme.get('index'), doc.lastChild.previousSibling.getId());
        step('remove', function () { tree.getNodeById('l').remove(); });
        trace('removed', tree.getNodeById('l') || null, tree.getRemovedRecords().length);
        step('all', function () { root.expandChildren(true); });
        step('sort', function () { tree.sort('text', 'ASC'); });
        step('filter', function () { tree.filterBy(function (node) { return !node.isLeaf() || /js/.test(node.get('text')); }); });
        step('unfilter', function () { tree.clearFilter(); });
        var visited = [];
        root.cascadeBy(function (node) { visited.push(node.getId()); return node !== doc; });
        trace('search', visited, root.findChild('text', 'a.js', true).getId(), root.findChild('text', 'a.js'), tree.findNode('text', 'GUIDE').getId(), src.contains(readme));

        doc.on('beforeremove', function () { return false; });
        step('remove all', function () { doc.removeAll(); });

        src.updateInfo(false, { size: 9 });
        trace('info', src.get('size'), src.isModified('size'), src.isBranchLoaded(), src.appendChild({ id: 'lib' }).isBranchLoaded());

        var family = Ext.create('Ext.data.TreeStore', { root: { id: 'eve', children: [
            { id: 'ann', children: [{ id: 'cy', leaf: true }] }, { id: 'bob', leaf: true }
        ] } }).getRoot();
        var ids = function (nodes) { return Ext.Array.from(nodes).map(function (node) { return node.getId(); }); };
        trace('query', ids(family.query()), ids(family.query('{isLeaf()}')), ids(family.query('> * > *')), ids(family.query('[id=bob]')));
        trace('first', ids(family.child()), ids(family.child('{isLeaf()}')), ids(family.down('{isLeaf()}')), family.down('{isRoot()}'), family.child('{isRoot()}'));
        trace('queryBy', ids(family.queryBy(function (node) { return node.isLeaf(); })));

        var remote = Ext.create('Ext.data.TreeStore', { proxy: { type: 'ajax', url: '/api/nodes' }, root: { id: 'top', expanded: true } });
        remote.on('load', function (store, records, success, operation, node) {
            trace('load', node.getId(), records.length, success, node.isLoaded());
        });
        remote.on('load', function () {
            remote.getNodeById('x').expand(false, function (children) {
                trace('expanded', children.length, remote.getCount(), children[0].getDepth());
                children[0].parentNode.appendChild({ text: 'fresh', leaf: true });
                trace('new', remote.getNewRecords().length, remote.getNewRecords()[0].get('parentId'));
                var branch = remote.getRoot().appendChild({ id: 'w', text: 'W' });
                remote.load({ node: branch });
                branch.expand(false, function () {
                    trace('expanded while loading', branch.isExpanded(), branch.childNodes.length);
                    trace('done');
                });
            });
        }, null, { single: true, delay: 1 });
    }
});
