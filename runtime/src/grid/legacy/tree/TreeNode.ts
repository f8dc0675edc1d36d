import { callback } from '../../../class/callback'
import { builtin } from '../../../class/define'
import { collapseSiblings } from '../../../dataview/treeNodes'
import type { Callback, Foreign, Options } from '../../../types'
import { NodeUi } from './NodeUi'
import { PlainNode } from './PlainNode'

/** A node that an Ext 3 tree shows. It has what the tree's view needs of a record. */
export class TreeNode extends PlainNode {
  static {
    builtin(this, 'Ext.tree.TreeNode', {
      values: { isNode: true, isModel: true, loading: false },
      // The view reads these from `attributes`.
      readElsewhere: [
        'allowDrag',
        'allowDrop',
        'checked',
        'cls',
        'expandable',
        'href',
        'hrefTarget',
        'icon',
        'iconCls',
        'qtip',
        'singleClickExpand',
        'text',
        'expanded',
        'disabled',
        'hidden',
        'draggable',
        'leaf',
        'id',
      ],
    })
  }

  declare text: string
  declare expanded: boolean
  declare disabled: boolean
  declare hidden: boolean
  declare loading: boolean
  declare ui: NodeUi

  construct(given: Foreign = {}): void {
    const attributes = typeof given === 'string' ? { text: given } : given
    super.construct(attributes)
    Object.assign(this, {
      text: attributes.text,
      expanded: false,
      disabled: attributes.disabled === true,
      hidden: attributes.hidden === true,
    })
    const Ui = attributes.uiProvider?.prototype instanceof NodeUi ? attributes.uiProvider : NodeUi
    this.ui = new Ui(this)
  }

  get(name: string): Foreign {
    if (name === 'allowDrag' && this.attributes.draggable === false) return false
    return ['text', 'disabled', 'loading'].includes(name) ? (this as Options)[name] : this.attributes[name]
  }

  /** Changes attributes, and draws the node again. */
  assign(attributes: Options): void {
    Object.assign(this.attributes, attributes)
    this.getOwnerTree()?.view?.refreshNode(this)
  }

  getUI(): NodeUi {
    return this.ui
  }

  getLoader(): Foreign {
    return (this as Options).loader ?? this.attributes.loader ?? this.getOwnerTree()?.getLoader()
  }

  toNode(given: Foreign): Foreign {
    return given.isNode ? given : (this.getLoader()?.createNode(given) ?? new TreeNode(given))
  }

  onChildrenChange(): void {
    this.getOwnerTree()?.store?.reflow()
  }

  isExpanded(): boolean {
    return this.expanded
  }

  /** Calls `done` once the node has its children. */
  loadChildren(done: () => void): void {
    done()
  }

  expand(deep?: boolean, animate?: boolean, done?: Callback, scope?: Foreign): void {
    const open = (): void => {
      if (!this.expanded) {
        if (!this.fireEvent('beforeexpand', this, deep, animate)) return
        if (this.getOwnerTree()?.singleExpand) collapseSiblings(this)
        setExpanded(this, true)
        this.fireEvent('expand', this)
      }
      for (const child of [...this.childNodes]) {
        const startsOpen = child.attributes.expanded && !child.$hasBeenShown
        child.$hasBeenShown = true
        if (deep || startsOpen) child.expand(deep)
      }
      callback(done, scope ?? this, [this])
    }
    if (this.isLeaf()) callback(done, scope ?? this, [this])
    else this.loadChildren(open)
  }

  collapse(deep?: boolean, animate?: boolean, done?: Callback, scope?: Foreign): void {
    const isHiddenRoot = this.isRoot && !this.getOwnerTree().rootVisible
    if (this.expanded && !isHiddenRoot && this.fireEvent('beforecollapse', this, deep, animate)) {
      setExpanded(this, false)
      this.fireEvent('collapse', this)
    }
    if (deep) this.collapseChildNodes(true)
    callback(done, scope ?? this, [this])
  }

  toggle(): void {
    if (this.expanded) this.collapse()
    else this.expand()
  }

  expandChildNodes(deep?: boolean): void {
    for (const child of this.childNodes) child.expand(deep)
  }

  collapseChildNodes(deep?: boolean): void {
    for (const child of this.childNodes) child.collapse(deep)
  }

  ensureVisible(done?: Callback, scope?: Foreign): void {
    this.getOwnerTree().ensureVisible(this, { callback: () => callback(done, scope ?? this, [this]) })
  }

  select(): void {
    this.getOwnerTree()?.getSelectionModel().select(this)
  }

  unselect(silent?: boolean): void {
    this.getOwnerTree()?.getSelectionModel().deselect(this, silent)
  }

  isSelected(): boolean {
    return this.getOwnerTree()?.getSelectionModel().isSelected(this) ?? false
  }

  setText(text: string): void {
    const old = this.text
    this.text = text
    this.assign({ text })
    this.fireEvent('textchange', this, text, old)
  }

  setIconCls(iconCls: string): void {
    this.assign({ iconCls })
  }

  setIcon(icon: string): void {
    this.assign({ icon })
  }

  setCls(cls: string): void {
    this.assign({ cls })
  }

  setTooltip(qtip: string, qtitle?: string): void {
    this.assign({ qtip, qtitle })
  }

  setHref(href: string, hrefTarget?: string): void {
    this.assign({ href, hrefTarget })
  }

  disable(): void {
    this.unselect()
    setDisabled(this, true)
  }

  enable(): void {
    setDisabled(this, false)
  }
}

/** A node whose children the tree's loader fetches when it first opens. */
export class AsyncTreeNode extends TreeNode {
  static {
    builtin(this, 'Ext.tree.AsyncTreeNode', { values: { loaded: false, loader: null } })
  }

  declare loaded: boolean
  declare $waiting?: (() => void)[]

  construct(attributes?: Options): void {
    super.construct(attributes)
    this.loaded = attributes?.loaded === true
  }

  isLoaded(): boolean {
    return this.loaded
  }

  isLoading(): boolean {
    return this.loading
  }

  hasChildNodes(): boolean {
    return (!this.isLeaf() && !this.loaded) || super.hasChildNodes()
  }

  loadChildren(done: () => void): void {
    const loader = this.getLoader()
    if (this.loaded || !loader) return done()
    if (this.loading) return void this.$waiting!.push(done)
    if (!this.fireEvent('beforeload', this)) return
    Object.assign(this, { loading: true, $waiting: [done] }).assign({})
    loader.load(this, () => {
      Object.assign(this, { loading: false, loaded: true }).assign({})
      this.fireEvent('load', this)
      for (const waiter of this.$waiting!.splice(0)) waiter()
    })
  }

  reload(done?: Callback, scope?: Foreign): void {
    this.collapse()
    this.removeAll()
    Object.assign(this, { loaded: false, expanded: false })
    this.expand(false, false, done, scope)
  }
}

function setExpanded(node: TreeNode, expanded: boolean): void {
  node.expanded = expanded
  node.assign({})
  node.onChildrenChange()
}

function setDisabled(node: TreeNode, disabled: boolean): void {
  node.disabled = disabled
  node.assign({})
  node.fireEvent('disabledchange', node, disabled)
}
