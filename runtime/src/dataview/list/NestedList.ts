import { Button } from '../../buttons/Button'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Destroyable } from '../../class/Observable'
import { Container } from '../../components/Container'
import { TitleBar } from '../../containers/TitleBar'
import { Store } from '../../data/Store'
import { lookupStore } from '../../data/storeManager'
import { TreeStore } from '../../data/TreeStore'
import { CardLayout } from '../../layout/CardLayout'
import { toTemplate } from '../../template/XTemplate'
import type { Foreign, Options } from '../../types'
import { visibleChildrenOf } from '../treeNodes'
import { List } from './ItemList'

const config = {
  store: null as Foreign,
  title: '',
  displayField: 'text',
  backText: 'Back',
  useTitleAsBackText: true,
  updateTitleText: true,
  detailCard: null as Foreign,
  detailContainer: null as Foreign,
}

export interface NestedList extends Configured<typeof config> {}

/** Shows a tree one level at a time. */
export class NestedList extends Container {
  static {
    builtin(this, 'Ext.dataview.NestedList', {
      toolkit: 'modern',
      alternateClassName: 'Ext.NestedList',
      xtype: 'nestedlist',
      config,
      values: {
        $defaultLayout: { type: CardLayout },
        defaultBindProperty: 'store',
        toolbar: null,
        useToolbar: true,
        backButton: null,
        listConfig: null,
        emptyText: 'No items available.',
        loadingText: 'Loading...',
        onItemDisclosure: null,
        allowDeselect: false,
      },
      moot: ['useSimpleItems', 'itemHeight', 'variableHeights'],
      differs: 'One list shows every level, with no animation between them.',
    })
  }

  declare $binding?: Destroyable
  declare $list: List
  /** The branch whose children are listed, or the leaf whose detail card is shown. */
  declare $current: Foreign
  declare toolbar: Foreign
  declare backButton: Foreign

  initComponent(): void {
    const { useToolbar, listConfig, emptyText, onItemDisclosure, allowDeselect } = this as Options
    super.initComponent()
    this.backButton = new Button({
      text: this.backText,
      ui: 'back',
      hidden: true,
      ...this.backButton,
      handler: () => this.onBackTap(),
    })
    this.toolbar = this.add(
      new TitleBar({ docked: 'top', hidden: !useToolbar || this.toolbar === false, ...this.toolbar }),
    )
    this.toolbar.insert(0, this.backButton)
    this.$list = this.add(
      new List({
        emptyText,
        onItemDisclosure,
        allowDeselect,
        store: new Store({ fields: [], autoDestroy: true }),
        ...listConfig,
      }),
    )
    this.$list.on('itemtap', (...args: Parameters<NestedList['onItemTap']>) => this.onItemTap(...args))
    this.relayEvents(this.$list, ['itemdoubletap', 'selectionchange', 'containertap'])
    this.store = this.applyStore(this.store)
    this.updateStore(this.store)
  }

  applyStore(store: Foreign): Foreign {
    return lookupStore(store, TreeStore) ?? null
  }

  updateStore(store: Foreign, old?: Foreign): void {
    this.$binding?.destroy()
    if (old?.autoDestroy) old.destroy()
    if (!store || !this.$list) return
    const refresh = (): void =>
      void (this.$current?.isLeaf() || showLevel(this, this.$current?.getTreeStore() ? this.$current : store.getRoot()))
    this.$binding = this.mon(store, {
      load: (...args: unknown[]) => {
        refresh()
        this.fireEvent('load', this, ...args)
      },
      rootchange: refresh,
      nodeappend: refresh,
      nodeinsert: refresh,
      noderemove: refresh,
    })
    this.goToNode(store.getRoot() ?? store.setRoot({}))
  }

  updateTitle(): void {
    if (this.$current) showTitles(this)
  }

  getToolbar(): Foreign {
    return this.toolbar
  }

  getBackButton(): Foreign {
    return this.backButton
  }

  getLastNode(): Foreign {
    return this.$current
  }

  getLastActiveList(): List {
    return this.$list
  }

  getItemTextTpl(_node: Foreign): string {
    return `{${this.displayField}}`
  }

  getTitleTextTpl(_node: Foreign): string {
    return `{${this.displayField}}`
  }

  onItemTap(list: List, index: number, target: Foreign, node: Foreign, event: Foreign): boolean {
    const args = [this, list, index, target, node, event]
    if (!this.fireEvent('itemtap', ...args)) return false
    if (!node.isLeaf()) this.goToNode(node)
    else if (this.fireEvent('leafitemtap', ...args) && this.fireEvent('leafchildtap', this, { record: node, event }))
      this.goToLeaf(node)
    // A branch's row is gone, so there is nothing to select.
    return node.isLeaf()
  }

  onBackTap(): void {
    const node = this.$current
    if (this.fireEvent('back', this, node, this.$list, node.isLeaf())) this.goToNode(node.parentNode)
  }

  goToNode(node: Foreign): void {
    if (!node) return
    const isChange = this.$current !== node
    showLevel(this, node)
    this.setActiveItem(this.$list)
    if (!node.isLoaded()) node.expand()
    if (isChange) this.fireEvent('listchange', this, this.$list)
  }

  getDetailCard(): Foreign {
    if (this.detailCard && !this.detailCard.isComponent)
      this.detailCard = (this.detailContainer ?? this).add(this.detailCard === true ? {} : this.detailCard)
    return this.detailCard
  }

  goToLeaf(node: Foreign): void {
    const card = (this as Foreign).getDetailCard(node)
    if (!card) return
    ;(this.detailContainer ?? this).setActiveItem(card)
    if (this.detailContainer) return
    this.$current = node
    showTitles(this)
  }

  doDestroy(): void {
    super.doDestroy()
    if (this.store?.autoDestroy) this.store.destroy()
  }
}

function showLevel(nested: NestedList, node: Foreign): void {
  if (!node) return
  nested.$current = node
  if (!(nested as Options).listConfig?.itemTpl) nested.$list.setItemTpl(nested.getItemTextTpl(node))
  nested.$list.store.loadRecords(visibleChildrenOf(node))
  showTitles(nested)
}

function showTitles(nested: NestedList): void {
  const node = nested.$current
  const titleOf = (each: Foreign): string =>
    each.isRoot() ? nested.title : toTemplate(nested.getTitleTextTpl(each)).apply(each.data)
  nested.toolbar.setTitle(nested.updateTitleText ? titleOf(node) : nested.title)
  nested.backButton.setHidden(node.isRoot())
  nested.backButton.setText(
    (nested.useTitleAsBackText && node.parentNode && titleOf(node.parentNode)) || nested.backText,
  )
}
