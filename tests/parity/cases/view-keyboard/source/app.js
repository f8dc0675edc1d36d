Ext.onReady(function () {
  function chosen(item) {
    trace('chosen', item.text)
  }
  function openDialog() {
    Ext.widget('window', {
      title: 'Dialog',
      modal: true,
      autoShow: true,
      referenceHolder: true,
      defaultFocus: 'textfield',
      defaultButton: 'save',
      items: { xtype: 'textfield', name: 'word' },
      buttons: [
        {
          text: 'Save',
          reference: 'save',
          handler: function (button) {
            trace('saved', button.up('window').down('textfield').getValue())
            button.up('window').close()
          },
        },
      ],
    })
  }
  var tabs = Ext.widget('tabpanel', {
    renderTo: Ext.getBody(),
    width: 500,
    height: 200,
    items: [
      { title: 'One', html: 'First card' },
      { title: 'Two', html: 'Second card', closable: true },
      { title: 'Three', html: 'Third card' },
    ],
    bbar: [
      {
        text: 'Choose',
        menu: [
          { text: 'Alpha', handler: chosen },
          '-',
          { text: 'Beta', menu: [{ text: 'Gamma', handler: chosen }, { text: 'Dialog', handler: openDialog }] },
        ],
      },
    ],
  })
  tabs.down('button[text=Choose]').focus()
})

// Tabs that wait for Enter.
Ext.onReady(function () {
  Ext.widget('tabpanel', {
    renderTo: Ext.getBody(),
    width: 500,
    tabBar: { activateOnFocus: false },
    items: [{ title: 'Near', html: 'Near card' }, { title: 'Far', html: 'Far card' }],
  })
})
