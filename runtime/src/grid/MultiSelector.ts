import { builtin } from '../class/define'
import { toList } from '../class/plain'
import { lookupStore } from '../data/storeManager'
import { TextField } from '../form/TextField'
import type { Foreign, Options } from '../types'
import { ActionColumn } from './column/ActionColumn'
import { GridPanel } from './GridPanel'
import { CheckboxModel } from './selection/CheckboxModel'

/** A list of chosen records, with a popup in which to search for more. */
export class MultiSelector extends GridPanel {
  static {
    builtin(this, 'Ext.view.MultiSelector', {
      toolkit: 'classic',
      xtype: 'multiselector',
      values: {
        search: null,
        fieldName: 'name',
        fieldTitle: null,
        removeRowText: '\u2716',
        removeRowTip: 'Remove this item',
        addToolText: 'Search for items to add',
        emptyText: 'Nothing selected',
      },
    })
  }

  declare searchPopup?: GridPanel

  initComponent(): void {
    const { search, fieldName, fieldTitle, removeRowText, removeRowTip, addToolText, tools } = this as Options
    const remove = (...[, , , , , record]: Foreign[]): void => void this.store.remove(record)
    this.store ??= { model: search.store.model }
    this.columns ??= [
      { text: fieldTitle, dataIndex: fieldName, flex: 1 },
      {
        xtype: ActionColumn,
        width: 28,
        menuDisabled: true,
        glyph: removeRowText,
        tooltip: removeRowTip,
        handler: remove,
      },
    ]
    const plus = {
      type: 'plus',
      tooltip: addToolText,
      callback: (_: unknown, tool: Foreign) => this.onShowSearch(this, tool),
    }
    Object.assign(this, { tools: [...toList(tools), plus] })
    super.initComponent()
  }

  onShowSearch(_panel: Foreign, tool: Foreign): void {
    const popup = (this.searchPopup ??= this.link('searchPopup', createPopup(this)))
    popup.showBy(tool, 'tl-br?')
    popup.down('textfield').focus()
    showChosen(this)
  }
}

function showChosen({ searchPopup, store }: MultiSelector): void {
  searchPopup!.selModel.deselectAll(true)
  searchPopup!.selModel.select(
    searchPopup!.store.getRange().filter((record: Foreign) => store.getById(record.id)),
    false,
    true,
  )
}

function createPopup(selector: MultiSelector & Options): GridPanel {
  const { field = 'name', searchText = 'Search...', store: given, ...config } = selector.search
  const store = lookupStore(given)
  const change = (_: unknown, value: string): void => {
    store.addFilter({ id: 'search', property: field, value })
    showChosen(selector)
  }
  const popup: GridPanel = new GridPanel({
    floating: true,
    ownerCmp: selector,
    width: 220,
    height: 240,
    border: true,
    autoLoad: true,
    ...config,
    store,
    selModel: new CheckboxModel({ mode: 'SIMPLE', pruneRemoved: false }),
    columns: [{ dataIndex: field, flex: 1 }],
    tbar: [{ xtype: TextField, flex: 1, emptyText: searchText, listeners: { change: { fn: change, buffer: 300 } } }],
    listeners: {
      select: (_: unknown, record: Foreign) => void (selector.store.getById(record.id) || selector.store.add(record)),
      deselect: (_: unknown, record: Foreign) => void selector.store.remove(selector.store.getById(record.id) ?? []),
      focusleave: () => popup.hide(),
    },
  })
  popup.mon(store, 'load', () => showChosen(selector))
  return popup
}
