Ext.define('App.view.Main', {
    extend: 'Ext.Container',
    viewModel: {
        data: { name: 'Ada', shown: false },
        formulas: { letters: function (get) { return get('field.value').length; } }
    },
    controller: {
        init: function () { trace('init', Object.keys(this.getReferences()).sort()); },
        initViewModel: function () { trace('initViewModel'); },
        onReveal: function () { this.getViewModel().set('shown', true); },
        onInspect: function () {
            trace('on a hidden card', this.lookup('card').getHtml());
            this.getView().add({ xtype: 'component', bind: 'Late {name}' });
            this.lookup('greeting').setBind({ html: 'Bye {name}' });
            trace('rebound');
        }
    },
    initialize: function () {
        trace('initialize');
        this.callParent();
    },
    items: [
        { xtype: 'textfield', name: 'name', reference: 'field', bind: '{name}' },
        { xtype: 'component', reference: 'greeting', bind: 'Hello {name}' },
        { xtype: 'component', bind: '{letters} letters' },
        { xtype: 'component', html: 'Secret', bind: { hidden: '{!shown}' } },
        { xtype: 'button', text: 'Reveal', handler: 'onReveal' },
        { xtype: 'button', text: 'Inspect', listeners: { tap: 'onInspect' } },
        { xtype: 'container', layout: 'card', height: 40, items: [{ html: 'First' }, { reference: 'card', bind: { html: 'Card {name}' } }] }
    ]
});

Ext.application({ name: 'App', mainView: 'App.view.Main' });
