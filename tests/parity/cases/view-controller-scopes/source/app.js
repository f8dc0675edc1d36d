Ext.define('App.EditorController', {
    extend: 'Ext.app.ViewController',
    alias: 'controller.editor',
    control: {
        '#': { ping: function () { trace('editor control #'); } },
        button: { click: function (button) { trace('editor control', button.text); } }
    },
    listen: { global: { broadcast: 'onBroadcast', later: { fn: 'onBroadcast', buffer: 5 } }, store: { '#notes': { add: 'onNote' } } },
    beforeInit: function (view) { trace('editor beforeInit', view === this.getView()); },
    init: function () { trace('editor init', Object.keys(this.getReferences())); },
    initViewModel: function (vm) { trace('editor initViewModel', vm.get('inherited')); },
    beforeRender: function () { trace('editor beforeRender'); },
    afterRender: function () { trace('editor afterRender'); },
    boxReady: function (view, width) { trace('editor boxReady', width > 0); },
    onStage: function () { trace('editor event'); },
    onBroadcast: function (text) { trace('editor hears', text); },
    onNote: function (store, records) { trace('editor sees notes', records.length); },
    onPing: function () { trace('editor onPing'); },
    onSave: function () {
        trace('editor onSave', this.fireViewEvent('saved', 7));
        this.fireEvent('announce', 'from the editor');
    },
    destroy: function () {
        trace('editor destroy');
        this.callParent();
    }
});

Ext.define('App.Editor', {
    extend: 'Ext.panel.Panel',
    xtype: 'editor',
    controller: 'editor',
    viewModel: {},
    config: { mood: 'calm' },
    publishes: 'mood',
    twoWayBindable: 'mood',
    listeners: { ping: 'onPing', beforerender: 'onStage', afterrender: 'onStage', boxready: 'onStage' },
    initComponent: function () {
        trace('editor initComponent');
        this.items = [{ xtype: 'button', text: 'Save', reference: 'save', handler: 'onSave' }];
        this.callParent();
    }
});

Ext.define('App.SelfServed', {
    extend: 'Ext.container.Container',
    xtype: 'selfserved',
    defaultListenerScope: true,
    referenceHolder: true,
    items: [{
        xtype: 'button',
        text: 'Own',
        reference: 'own',
        handler: 'onOwn',
        listeners: { click: { fn: 'onOwn', scope: 'controller' } }
    }],
    onOwn: function () { trace('view onOwn', this.lookup('own').text); }
});

Ext.define('App.Main', {
    extend: 'Ext.panel.Panel',
    viewModel: { data: { inherited: 'yes', mood: 'glad' } },
    controller: {
        control: {
            button: { click: function (button) { trace('main control', button.text); } },
            editor: { veto: function () { return false; } }
        },
        listen: { controller: { editor: { announce: 'onAnnounce' }, '*': { announce: 'onAnnounce' } } },
        init: function () { trace('main init', Object.keys(this.getReferences()).sort()); },
        onAnnounce: function (text) { trace('main hears', text); },
        onPing: function () { trace('main onPing'); },
        onOwn: function () { trace('main onOwn'); },
        onSaved: function (view, id) {
            trace('main onSaved', view.xtype, id);
            return false;
        },
        shout: function (text, mark) { return text.toUpperCase() + mark; },
        onRun: function () {
            var view = this.getView(), vm = this.getViewModel(), editor = this.lookup('editor'),
                notes = Ext.create('Ext.data.Store', { storeId: 'notes', fields: ['text'] });
            editor.fireEvent('ping');
            trace('veto', editor.fireEvent('veto'));
            trace('references', this.lookup('save'), this.lookup('own'), this.lookup('group.inner').reference);
            trace('holders', editor.lookupReferenceHolder() === this, editor.lookupController() === editor.getController());
            Ext.fireEvent('broadcast', 'one');
            notes.add({ text: 'a' });

            trace('bound', editor.getMood(), this.lookup('label').html);
            editor.setMood('sad');
            vm.notify();
            trace('published', vm.get('mood'), editor.getViewModel().get('editor.mood'), vm.get('editor.mood'));
            editor.hide();
            vm.notify();
            trace('hidden is one-way', vm.get('hideEditor'));

            var added = view.add({ xtype: 'component', reference: 'late', bind: '{mood}' });
            vm.notify();
            trace('added', this.lookup('late') === added, added.html);
            view.remove(added, false);
            trace('removed', this.lookup('late'));

            Ext.fireEvent('later', 'too late');
            editor.destroy();
            Ext.fireEvent('broadcast', 'two');
            trace('done', this.lookup('editor'));
        }
    },
    tbar: [{ text: 'Run', handler: 'onRun' }],
    items: [
        {
            xtype: 'editor',
            reference: 'editor',
            bind: { mood: '{mood}', hidden: '{hideEditor}' },
            listeners: { ping: 'onPing', saved: 'onSaved' }
        },
        { xtype: 'selfserved' },
        { xtype: 'container', reference: 'group>', items: [{ xtype: 'component', reference: 'inner' }] },
        { xtype: 'component', reference: 'label', bind: '{mood:this.shout("!")}' }
    ]
});

Ext.onReady(function () {
    Ext.create('App.Main', { renderTo: Ext.getBody() });
});
