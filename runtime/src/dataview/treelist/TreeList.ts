import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Destroyable } from '../../class/Observable'
import { Box } from '../../components/Box'
import { lookupStore } from '../../data/storeManager'
import { TreeStore } from '../../data/TreeStore'
import { getElement } from '../../dom/DomElement'
import type { DomEvent } from '../../dom/DomEvent'
import type { Foreign, Options } from '../../types'
import { collapseSiblings } from '../treeNodes'
import { TreeListView } from './TreeListView'

const config = {
  store: null as Foreign,
  selection: null as Foreign,
  expanderFirst: true,
  expanderOnly: true,
  selectOnExpander: false,
  singleExpand: false,
  highlightPath: false,
  micro: false,
  indent: null as number | null,
}

/** The width of a list that shows only icons. */
const MICRO_WIDTH = 44

export interface TreeList extends Configured<typeof config> {}

/** A tree for navigation, which can shrink to a strip of icons. */
export class TreeList extends Box {
  static {
    builtin(this, 'Ext.list.Tree', {
      xtype: 'treelist',
      config,
      values: {
        $view: TreeListView,
        defaultBindProperty: 'store',
        publishes: ['selection'],
        twoWayBindable: ['selection'],
        defaults: null,
      },
      moot: ['animation', 'iconSize'],
      differs: 'Its items are not components: `getItem` gives an object with only their node and expansion methods.',
    })
  }

  declare $binding?: Destroyable
  declare defaults: Options | null

  initComponent(): void {
    super.initComponent()
    this.store = this.applyStore(this.store)
    this.updateStore(this.store)
  }

  applyStore(store: Foreign): Foreign {
    return lookupStore(store, TreeStore) ?? null
  }

  updateStore(store: Foreign, old?: Foreign): void {
    const redraw = (): void => this.redraw()
    const noderemove = (_parent: Foreign, node: Foreign, isMove: boolean): void => {
      if (!isMove && this.selection && (this.selection === node || node.contains(this.selection)))
        this.setSelection(null)
      redraw()
    }
    const announce = (event: string) => (node: Foreign) => void this.fireEvent(event, this, this.getItem(node))
    this.$binding?.destroy()
    if (old?.autoDestroy) old.destroy()
    this.$binding =
      store &&
      this.mon(store, {
        refresh: redraw,
        datachanged: redraw,
        update: redraw,
        nodeappend: redraw,
        nodeinsert: redraw,
        noderemove,
        nodeexpand: announce('itemexpand'),
        nodecollapse: announce('itemcollapse'),
      })
  }

  applySelection(given: Foreign): Foreign {
    const node = given && !given.isModel ? this.store?.getNodeById(given) : given
    return node?.get('selectable') === false ? undefined : (node ?? null)
  }

  updateSelection(node: Foreign): void {
    for (let parent = node?.parentNode; parent && !this.micro; parent = parent.parentNode)
      if (!parent.isRoot()) parent.expand()
    this.fireEvent('selectionchange', this, node)
  }

  /** The strip of icons. Applications measure it. */
  get toolsElement(): Foreign {
    return Object.assign(Object.create(this.element ?? null), { getWidth: () => MICRO_WIDTH })
  }

  getItem(node: Foreign): Options | null {
    const elementOf = (): Foreign => getElement(this.$node?.querySelector(`[data-recordid="${node.internalId}"]`))
    if (!node) return null
    return {
      getNode: () => node,
      isExpanded: () => node.isExpanded(),
      expand: () => this.toggleNode(node, true),
      collapse: () => this.toggleNode(node, false),
      get element() {
        return elementOf()
      },
    }
  }

  toggleNode(node: Foreign, isExpanded = !node.isExpanded()): void {
    if (!isExpanded) return node.collapse()
    if (this.singleExpand) collapseSiblings(node)
    node.expand()
  }

  onItemClick(node: Foreign, event: DomEvent): void {
    const isOnExpander = Boolean(event.getTarget('.x-treelist-item-expander'))
    const toggle = node.isExpandable() && (isOnExpander || !this.expanderOnly)
    const info = {
      event,
      node,
      tree: this,
      item: this.getItem(node),
      toggle,
      select: !isOnExpander || this.selectOnExpander,
    }
    if (!this.fireEvent('itemclick', this, info)) return
    if (info.toggle) this.toggleNode(node)
    if (info.select) this.setSelection(node)
  }

  doDestroy(): void {
    if (this.store?.autoDestroy) this.store.destroy()
    super.doDestroy()
  }
}
