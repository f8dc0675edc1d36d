import { callback } from '../../class/callback'
import { builtin } from '../../class/define'
import type { Destroyable } from '../../class/Observable'
import { later } from '../../components/rendering'
import { Panel } from '../../containers/Panel'
import { lookupStore } from '../../data/storeManager'
import { TreeStore } from '../../data/TreeStore'
import { collapseSiblings } from '../../dataview/treeNodes'
import { isLegacy } from '../../edition'
import { destroy } from '../../lang/core'
import type { Callback, Foreign, Options } from '../../types'
import { GridPanel } from '../GridPanel'
import { adoptLegacyTree, relayLegacyTreeEvents, showLegacyRoot } from '../legacy/tree/legacyTree'
import { TreeColumn } from './TreeColumn'
import { finishPath, pathOptions, walkPath } from './treePaths'
import { TreeView } from './TreeView'

/** The store's events, with the names that the tree fires them under. */
const NODE_EVENTS = Object.fromEntries([
  ...['append', 'remove', 'move', 'insert', 'expand', 'collapse'].flatMap(name => [
    [`node${name}`, `item${name}`],
    [`nodebefore${name}`, `beforeitem${name}`],
  ]),
  ...['load', 'beforeload', 'rootchange'].map(name => [name, name]),
])

/** A grid of a tree's nodes. */
export class TreePanel extends GridPanel {
  static {
    builtin(this, 'Ext.tree.Panel', {
      toolkit: 'classic',
      alternateClassName: ['Ext.tree.TreePanel', 'Ext.TreePanel'],
      xtype: 'treepanel',
      values: {
        viewType: TreeView,
        isTree: true,
        rowLines: false,
        loadMask: false,
        root: null,
        rootVisible: true,
        displayField: 'text',
        singleExpand: false,
        folderSort: undefined,
        checkPropagation: 'none',
        fields: null,
        model: null,
        // Ext 3's configs.
        pathSeparator: '/',
        dataUrl: null,
        requestMethod: null,
        enableDD: false,
        enableDrag: false,
        enableDrop: false,
        ddGroup: null,
        ddAppendOnly: false,
      },
      moot: ['animate', 'useArrows', 'lines', 'hlColor', 'hlDrop'],
      differs: 'A tree always has arrows, and no lines or animation.',
    })
    Object.assign(this.prototype, {
      xtypesMap: { tablepanel: true, ...Panel.prototype.xtypesMap, treepanel: true },
    })
  }

  declare $nodeEvents?: Destroyable[]
  declare root: Foreign
  declare rootVisible: boolean
  declare displayField: string
  declare singleExpand: boolean
  declare folderSort?: boolean
  declare pathSeparator: string

  initComponent(): void {
    if (isLegacy) adoptLegacyTree(this)
    if (!this.columns) {
      this.columns = [{ xtype: TreeColumn, text: 'Name', flex: 1, dataIndex: this.displayField }]
      this.hideHeaders ??= true
    }
    super.initComponent()
    if (isLegacy) relayLegacyTreeEvents(this)
    else this.relayEvents(this.view, ['beforecheckchange', 'checkchange'])
  }

  afterRender(): void {
    super.afterRender()
    if (isLegacy) showLegacyRoot(this)
  }

  applyStore(given: Foreign): Foreign {
    if (isLegacy) return given
    const { root, fields, model, folderSort } = this as Options
    const own = Object.fromEntries(Object.entries({ fields, model, folderSort }).filter(([, value]) => value))
    const isConfig = !given || given.constructor === Object
    const store = lookupStore(isConfig ? { ...own, ...given } : given, TreeStore) ?? new TreeStore()
    if (root && !this.$records) store.setRoot(root)
    else if (!store.getRoot()) store.setRoot({})
    return store
  }

  bindStore(store: Foreign): void {
    super.bindStore(store)
    if (isLegacy) return
    store.ownerTree = this
    store.setRootVisible(this.rootVisible)
    destroy(this.$nodeEvents)
    const relay = this.relayEvents(store, NODE_EVENTS)
    const own = this.mon(store, {
      nodebeforeexpand: (node: Foreign) => void (this.singleExpand && collapseSiblings(node)),
      nodeexpand: (node: Foreign) => announce(this, 'afteritemexpand', node),
      nodecollapse: (node: Foreign) => announce(this, 'afteritemcollapse', node),
      noderemove: (_parent: Foreign, _node: Foreign, isMove: boolean) => void (isMove || this.selModel.onStoreRemove()),
      rootchange: () => openHiddenRoot(this),
    })
    this.$nodeEvents = [relay, own]
    openHiddenRoot(this)
  }

  getRootNode(): Foreign {
    return this.store?.getRoot?.() ?? (isLegacy ? this.root : null)
  }

  setRootNode(root: Foreign): Foreign {
    if (this.$records) return this.store.setRoot(root)
    return (this.root = root)
  }

  getNodeById(id: Foreign): Foreign {
    return this.store.getNodeById(id)
  }

  getLoader(): Foreign {
    return isLegacy ? (this as Options).$treeLoader : super.getLoader()
  }

  getTreeEl(): Foreign {
    return this.getGridEl()
  }

  /** In Ext 3, with the name of an attribute it returns that of each checked node. */
  getChecked(attribute?: string): Foreign[] {
    const nodes: Foreign[] = this.view.getChecked()
    return attribute ? nodes.map(node => node.get(attribute)) : nodes
  }

  expandNode(node: Foreign, deep?: boolean, done?: Callback, scope?: Foreign): void {
    this.view.expand(node, deep, done, scope ?? this)
  }

  collapseNode(node: Foreign, deep?: boolean, done?: Callback, scope?: Foreign): void {
    this.view.collapse(node, deep, done, scope ?? this)
  }

  expandAll(done?: Callback, scope?: Foreign): void {
    this.expandNode(this.getRootNode(), true, done, scope)
  }

  collapseAll(done?: Callback, scope?: Foreign): void {
    const root = this.getRootNode()
    if (this.rootVisible) return this.collapseNode(root, true, done, scope)
    for (const child of root.childNodes) this.collapseNode(child, true)
    callback(done, scope ?? this, [root.childNodes])
  }

  expandPath(path: string, ...rest: Foreign[]): void {
    const options = pathOptions(this, rest)
    walkPath(this, path, options, (found, node) => {
      const done = (): void => finishPath(this, options, found, node)
      if (found) this.expandNode(node, false, done)
      else done()
    })
  }

  selectPath(path: string, ...rest: Foreign[]): void {
    this.ensureVisible(path, { ...pathOptions(this, rest), select: true })
  }

  ensureVisible(given: Foreign, options: Options = {}): void {
    if (typeof given === 'string' && (given.includes(options.separator ?? '/') || !this.getNodeById(given))) {
      return walkPath(this, given, options, (found, node) => finishPath(this, options, found, node))
    }
    const node = typeof given === 'string' ? this.getNodeById(given) : given
    const ancestors: Foreign[] = []
    for (let parent = node?.parentNode; parent; parent = parent.parentNode) ancestors.unshift(parent)
    for (const ancestor of ancestors) this.expandNode(ancestor)
    super.ensureVisible(node, options)
  }
}

function announce(tree: TreePanel, event: string, node: Foreign): void {
  if (!tree.rendered || !tree.hasListeners[event]) return
  later(() => tree.destroyed || tree.fireEvent(event, node, tree.view.indexOf(node), tree.view.getNode(node)))
}

/** Nobody could open a root that is not shown, so the tree does, unless the store is to be loaded by hand. */
function openHiddenRoot({ rootVisible, store }: TreePanel): void {
  const root = store.getRoot()
  if (rootVisible || !root || root.isExpanded()) return
  if (root.isLoaded() || store.autoLoad === false || store.isLoading() || store.getProxy().isSynchronous)
    root.set('expanded', true, { dirty: false })
  else root.expand()
}
