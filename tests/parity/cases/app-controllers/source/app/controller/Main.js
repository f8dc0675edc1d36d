Ext.define('App.controller.Main', {
    extend: 'Ext.app.Controller',
    models: ['Note'],
    stores: ['Notes'],
    views: ['Editor'],
    controllers: ['Helper'],
    refs: [
        { ref: 'desk', selector: 'desk' },
        { ref: 'editor', selector: 'editor', xtype: 'noteeditor', autoCreate: true },
        { ref: 'nothing', selector: '#nothing' }
    ],
    init: function (app) {
        trace('main init', this.getId(), this.getDesk(), app === this.application);
        this.control({ 'desk button[action=open]': { click: this.onOpen } });
        this.listen({ controller: { '#admin.Users': { greeted: 'onGreeted' }, '#': { closing: 'onClosing' } } });
    },
    onLaunch: function () { trace('main onLaunch', this.getDesk().xtype, this.getNothing()); },
    onGreeted: function (name) { trace('greeted', name); },
    onClosing: function () { trace('closing'); },
    onOpen: function () {
        var editor = this.getEditor();
        if (!this.opened) {
            this.opened = editor;
            this.getDesk().add(editor);
            trace('getters', this.getNoteModel() === App.model.Note, this.getNotesStore().getCount(), this.getEditorView().create().xtype);
            return;
        }
        trace('the same editor', editor === this.opened);
        editor.destroy();
        trace('a new editor', this.getEditor() !== editor);
        this.getController('admin.Users').greet();
        App.getApplication().fireEvent('closing');
        trace('application', App.app === this.getApplication(), App.app.getAdminUsersController().getId());

        var helper = this.getHelperController();
        Ext.fireEvent('ping', 1);
        helper.deactivate();
        Ext.fireEvent('ping', 2);
        helper.activate();
        Ext.on('ping', function (count) { trace('global ping', count); }, null, { single: true });
        Ext.GlobalEvents.fireEvent('ping', 3);
        trace('created', App.app.createController('Late') === this.getController('Late'));
        trace('done');
    }
});
