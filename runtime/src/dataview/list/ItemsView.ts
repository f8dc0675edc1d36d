import { createElement, type ReactNode } from 'react'
import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { Band, groupsOf, type Row } from '../rows'
import { StoreView } from '../StoreView'
import { GroupHeader, Items } from './Items'
import type { ItemList, List } from './ItemList'

/** The records inside a modern DataView or List, which holds their settings. */
export class ItemsView extends StoreView {
  static {
    builtin(this, 'Ext.dataview.element.Container', {
      toolkit: 'modern',
      values: {
        $view: Items,
        $scrollerSelector: '.e2r-list-scroller',
        scrollable: true,
        itemSelector: '.e2r-item',
        selectedItemCls: 'x-item-selected x-selected',
      },
    })
  }

  declare $host: ItemList
  /** Set while a plugin adds the next page, which must leave the position alone. */
  declare $isPaging?: boolean
  /** What plugins show after the last item. */
  declare $trailer?: () => ReactNode

  onDataRefresh(): void {
    super.onDataRefresh()
    if (this.$host.scrollToTopOnRefresh && !this.$isPaging) this.scrollToTop()
  }

  arrangeRows(records: Foreign[]): Row[] {
    const groups = (this.$host as List).grouped ? groupsOf(this.store, records) : null
    this.$hasBands = Boolean(groups)
    if (!groups) return records
    return groups.flatMap(group => [
      new Band(`group ${group.name}`, () => createElement(GroupHeader, { list: this.$host as List, group })),
      ...group.records,
    ])
  }
}
