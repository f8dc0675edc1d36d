import { Button } from '../buttons/Button'
import { SplitButton } from '../buttons/SplitButton'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { replacing } from '../components/configs'
import { lookupStore } from '../data/storeManager'
import type { Foreign, Options } from '../types'
import { Toolbar } from './Toolbar'

const config = {
  store: replacing(),
  selection: replacing('root'),
  displayField: 'text',
  showIcons: null as boolean | null,
  showMenuIcons: null as boolean | null,
  useSplitButtons: true,
}

export interface Breadcrumb extends Configured<typeof config> {}

/** The path to a node of a tree, as buttons whose menus offer each node's children. */
export class Breadcrumb extends Toolbar {
  static {
    builtin(this, 'Ext.toolbar.Breadcrumb', {
      xtype: 'breadcrumb',
      config,
      values: {
        isBreadcrumb: true,
        baseCls: 'x-breadcrumb',
        defaultBindProperty: 'selection',
        publishes: ['selection'],
        twoWayBindable: ['selection'],
      },
      moot: ['buttonUI'],
    })
  }

  initComponent(): void {
    super.initComponent()
    this.store = this.applyStore(this.store)
    this.selection = this.applySelection(this.selection)
    showPath(this)
  }

  applyStore(store: Foreign): Foreign {
    return store && lookupStore(store)
  }

  updateStore(): void {
    this.setSelection('root')
  }

  applySelection(node: Foreign): Foreign {
    return node === 'root' ? (this.store?.getRoot() ?? null) : node
  }

  updateSelection(node: Foreign, old: Foreign): void {
    showPath(this)
    this.fireEvent('selectionchange', this, node, old)
    this.fireEvent('change', this, node, old)
  }
}

function showPath(bar: Breadcrumb): void {
  const choice = (node: Foreign, withIcon: boolean | null): Options => ({
    text: node.get(bar.displayField),
    iconCls:
      withIcon === false ? null : node.get('iconCls') || (withIcon && `x-fa fa-${node.isLeaf() ? 'file' : 'folder'}-o`),
    handler: () => bar.setSelection(node),
  })
  const buttons: Options[] = []
  for (let node = bar.selection; node; node = node.parentNode) {
    const menu = node.childNodes.map((child: Foreign) => choice(child, bar.showMenuIcons))
    const xtype = bar.useSplitButtons && menu.length ? SplitButton : Button
    buttons.unshift({ ...choice(node, bar.showIcons), xtype, menu: menu.length ? menu : null })
  }
  bar.setItems(buttons)
}
