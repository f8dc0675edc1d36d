import type { ReactNode } from 'react'
import { callback } from '../../class/callback'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Box } from '../../components/Box'
import { withDescendants } from '../../components/children'
import { Container } from '../../components/Container'
import { Store } from '../../data/Store'
import { lookupStore } from '../../data/storeManager'
import { getElement } from '../../dom/DomElement'
import type { DomEvent } from '../../dom/DomEvent'
import { renderTemplate } from '../../template/XTemplate'
import type { Foreign, Options } from '../../types'
import { templateData } from '../recordData'
import { createForRecord, RowComponent } from '../RowComponent'
import type { Group } from '../rows'
import { modernSelection, modernSelectionConfig, relayModernEvents, Selectable } from '../selection/Selectable'
import { DataItem } from './DataItem'
import { ItemsView } from './ItemsView'
import { ListFrame } from './ListFrame'

const config = {
  store: null as Foreign,
  itemTpl: '<div>{text}</div>' as Foreign,
  itemCls: null as string | null,
  emptyText: null as Foreign,
  loadingText: 'Loading...' as Foreign,
  inline: null as Foreign,
  itemConfig: null as Options | null,
  scrollToTopOnRefresh: true,
}

export interface ItemList extends Configured<typeof config>, Omit<Selectable, keyof Container | '$records'> {}

/** The modern DataView: a template or a component for each of a store's records. */
export class ItemList extends Container {
  static {
    builtin(this, 'Ext.dataview.DataView', {
      toolkit: 'modern',
      alternateClassName: ['Ext.DataView', 'Ext.dataview.Component'],
      xtype: ['dataview', 'componentdataview'],
      mixins: [Selectable],
      config,
      values: {
        $view: ListFrame,
        defaultBindProperty: 'store',
        publishes: ['selection'],
        twoWayBindable: ['selection'],
        selection: null,
        disableSelection: false,
        selectedCls: null,
        deferEmptyText: true,
        useComponents: false,
      },
      differs:
        '`deselectAll` reports only the records that were selected, where Ext JS 6.2 reports all. An item gets no `pressedCls`.',
      moot: ['useBodyElement', 'pressedDelay', 'maxItemCache', 'itemRipple'],
    })
  }

  declare $records: ItemsView
  /** The rendered items by record, where they are components. */
  declare $components?: Map<Foreign, Foreign>
  declare isList?: boolean
  declare selection: Foreign
  declare deferEmptyText: boolean
  declare useComponents: boolean

  initComponent(): void {
    const { data, emptyText, loadingText, deferEmptyText } = this
    this.store = this.applyStore(this.store)
    this.data = null
    this.$records = new ItemsView({
      $host: this,
      store: this.store,
      selModel: modernSelectionConfig(this),
      emptyText,
      loadingText,
      deferEmptyText,
      scrollable: this.scrollable || true,
    })
    super.initComponent()
    relayModernEvents(this, this.$records, getElement)
    if (data) this.setData(data)
    if (this.selection) this.setSelection(this.selection)
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    if (name === 'emptyText' || name === 'loadingText') this.$records?.setConfig(name, value)
    else if (name in config || ['grouped', 'indexBar', 'onItemDisclosure', 'striped'].includes(name))
      this.$records?.invalidate()
  }

  /** The child components that lie before the records, and those after them. */
  itemsAroundRecords(): [before: Box[], after: Box[]] {
    const isAtEnd = (item: Options): boolean => ['bottom', 'end'].includes(item.scrollDock)
    const inner = this.getInnerItems()
    return [inner.filter(item => !isAtEnd(item)), inner.filter(isAtEnd)]
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...super.getRefItems(deep), ...withDescendants([...(this.$components?.values() ?? [])], deep)]
  }

  applyStore(store: Foreign): Foreign {
    return lookupStore(store) ?? null
  }

  updateStore(store: Foreign): void {
    if (this.$records && this.$records.store !== store) this.$records.bindStore(store)
  }

  /** Plain objects to show, in place of a store's records. */
  setData(data: Foreign): this {
    if (this.$collecting) this.data = data
    else if (this.store) this.store.setData(data ?? [])
    else if (data) this.setStore(new Store({ data, fields: Object.keys(data[0] ?? {}), autoDestroy: true }))
    return this
  }

  getSelection(): Foreign {
    return modernSelection(this as Foreign)
  }

  setSelection(records: Foreign): void {
    if (this.$records) this.$records.setSelection(records)
    else this.selection = records
  }

  prepareData(data: Options, _index: number, _record: Foreign): Options {
    return data
  }

  renderItem(record: Foreign, index: number): ReactNode {
    const { itemConfig } = this
    const isTyped = (this.useComponents || this.isList) && this.defaultType !== Container.prototype.defaultType
    const ownType = isTyped ? this.defaultType : undefined
    const hasComponents =
      ownType || this.useComponents || itemConfig?.xtype || itemConfig?.viewModel || this.xtype === 'componentdataview'
    if (!hasComponents)
      return renderTemplate(
        this.itemTpl,
        this.prepareData(templateData(record), index, record),
        index + 1,
        this.store.getCount(),
      )
    const create = (): Foreign => {
      const tpl = ownType || itemConfig?.xtype || itemConfig?.items ? {} : { tpl: this.itemTpl }
      const item = createForRecord({ ...tpl, ...itemConfig, dataview: this }, this, record, ownType ?? DataItem)
      ;(this.$components ??= new Map()).set(record, item)
      item.on('destroy', () => this.$components!.get(record) === item && this.$components!.delete(record))
      return item
    }
    const update = (item: Foreign): void =>
      item.getRecord() === record ? item.updateRecord?.(record) : item.setRecord(record)
    return <RowComponent create={create} update={update} version={this.$records.versionOf(record)} />
  }

  refresh(): void {
    this.$records.refresh()
  }

  getViewItems(): Foreign[] {
    const components = this.$components
    if (!components?.size) return this.$records.getNodes()
    return this.$records.getViewRange().flatMap(record => components.get(record) ?? [])
  }

  getItemAt(index: number): Foreign {
    return this.$components?.get(this.store.getAt(index)) ?? getElement(this.$records.getNode(index))
  }

  getItemIndex(item: Foreign): number {
    return this.$records.indexOf(item.$node ?? item)
  }

  mapToRecord(given: Foreign): Foreign {
    return this.$records.getRecord(given?.$node ?? given?.target ?? given)
  }

  getScrollable(): Foreign {
    return this.$records?.getScrollable() ?? null
  }

  scrollToRecord(record: Foreign): void {
    this.$records.scrollToRecord(record)
  }

  ensureVisible(record: Foreign, options?: Options): void {
    if (options?.select) this.select(record)
    this.scrollToRecord(this.$records.getRecord(record))
  }

  doDestroy(): void {
    this.$records.destroy()
    super.doDestroy()
  }
}

/** A DataView whose items are rows, which may be grouped and have a disclosure button. */
export class List extends ItemList {
  static {
    builtin(this, 'Ext.dataview.List', {
      toolkit: 'modern',
      alternateClassName: 'Ext.List',
      xtype: 'list',
      config: {
        grouped: false,
        indexBar: false,
        onItemDisclosure: null,
        striped: false,
        rowLines: true,
        pinHeaders: true,
      },
      values: { isList: true, disclosureProperty: 'disclosure', preventSelectionOnDisclose: true, groupHeader: null },
      moot: [
        'infinite',
        'variableHeights',
        'itemHeight',
        'bufferSize',
        'minimumBufferDistance',
        'useSimpleItems',
        'refreshHeightOnUpdate',
      ],
    })
  }

  declare grouped: boolean
  declare groupHeader: Options | null
  declare onItemDisclosure: Foreign
  declare disclosureProperty: string

  getItem(record: Foreign): Foreign {
    const index = this.store?.indexOf(record) ?? -1
    return index < 0 ? null : this.getItemAt(index)
  }

  getScrollDockedItems(): Box[] {
    return this.getInnerItems().filter((item: Options) => item.scrollDock)
  }

  renderGroupHeader({ name, records }: Group): ReactNode {
    const values = { name, html: name, count: records.length, children: records }
    return renderTemplate(this.groupHeader?.tpl ?? '{html}', values)
  }

  hasDisclosure(record: Foreign): boolean {
    return Boolean(this.onItemDisclosure) && record.get(this.disclosureProperty) !== false
  }

  handleItemDisclosure(record: Foreign, event: DomEvent): void {
    const [item, index] = [getElement(this.$records.getNode(record)), this.store.indexOf(record)]
    const { handler = this.onItemDisclosure, scope } = this.onItemDisclosure
    if (this.fireEvent('disclose', this, record, item, index, event))
      callback(handler, scope, [record, item, index, event], 0, this)
  }
}
