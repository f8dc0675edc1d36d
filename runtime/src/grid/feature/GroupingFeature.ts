import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import type { Destroyable } from '../../class/Observable'
import { Band, type Group, groupFieldOf, groupsOf, type Row } from '../../dataview/rows'
import { isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { createMeta } from '../table/Cell'
import { AbstractSummary } from './AbstractSummary'
import { renderGroupHeader } from './groupHeader'
import { addGroupingItems } from './groupingMenu'
import { renderSummary } from './summaries'

/** Shows a grouped store's records under headers that fold. */
export class GroupingFeature extends AbstractSummary {
  static {
    builtin(this, 'Ext.grid.feature.Grouping', {
      alias: 'feature.grouping',
      values: {
        groupHeaderTpl: '{columnName}: {name}',
        collapsible: true,
        startCollapsed: false,
        hideGroupedHeader: false,
        enableGroupingMenu: true,
        enableNoGroups: true,
        groupByText: 'Group by this field',
        showGroupsText: 'Show in groups',
        showSummaryRow: false,
      },
      moot: ['depthToIndent'],
    })
  }

  /** The groups whose state the user or the application has chosen. */
  declare $collapsed: Map<string, boolean>
  declare $hiddenColumn?: Column | null
  declare lastGrouper?: Foreign
  declare groupHeaderTpl: Foreign
  declare collapsible: boolean
  declare startCollapsed: boolean
  declare hideGroupedHeader: boolean
  declare enableGroupingMenu: boolean
  declare enableNoGroups: boolean
  declare groupByText: string
  declare showGroupsText: string

  init(grid: Foreign): void {
    this.$collapsed = new Map()
    super.init(grid)
    const sync = (): void => hideGroupedColumn(this)
    let binding: Destroyable | undefined
    const watch = (): void => {
      binding?.destroy()
      binding = this.mon(grid.store, { groupchange: sync, datachanged: sync })
    }
    watch()
    grid.on({ storechange: watch, beforerender: sync, reconfigure: sync })
    if (this.enableGroupingMenu)
      grid.on('headermenucreate', (_: unknown, menu: Foreign) => addGroupingItems(this, menu))
    grid.relayEvents(this.view, ['groupclick', 'groupdblclick', 'groupcontextmenu', 'groupcollapse', 'groupexpand'])
  }

  getGroupField(): string | undefined {
    return groupFieldOf(this.view.store)
  }

  getRecordGroup(record: Foreign): Foreign {
    const groups: Foreign[] = this.view.store.getGroups()?.getRange() ?? []
    return groups.find(group => group.contains(record))
  }

  getGroupedHeader(): Column | null {
    return this.view.headerCt.getHeaderByDataIndex(this.getGroupField()!)
  }

  arrange(rows: Row[], records: Foreign[]): Row[] {
    const groups = groupsOf(this.view.store, records)
    if (!groups) return rows
    const grouped = groups.flatMap(group => {
      const header = new Band(`group ${group.name}`, () => this.renderHeader(group))
      if (!this.isExpanded(group.name)) return [header]
      const remote = (): Foreign => this.remoteSummaries().find(each => each[this.getGroupField()!] === group.name)
      const summary = new Band(`summary ${group.name}`, () => renderSummary(this.view, group.records, remote()))
      return [header, ...group.records, ...(this.showSummaryRow ? [summary] : [])]
    })
    // Another feature may have put its own rows first or last.
    const first = Math.max(0, rows.indexOf(records[0]))
    return [...rows.slice(0, first), ...grouped, ...rows.slice(first + records.length)]
  }

  /** What the header's template sees. */
  headerData({ name, records }: Group): Options {
    const column = this.getGroupedHeader()
    const groupField = this.getGroupField()
    const isFormatted = !isModern && (column?.renderer || column?.formatter)
    const rendered = isFormatted ? column!.renderCell(records[0], createMeta(column!), -1, -1, this.view) : name
    return {
      name: rendered,
      renderedGroupValue: rendered,
      groupValue: groupField ? records[0].get(groupField) : name,
      groupField,
      columnName: column?.text ?? groupField,
      rows: records,
      children: records,
      count: records.length,
      html: name,
    }
  }

  renderHeader(group: Group): ReactNode {
    return renderGroupHeader(this, group)
  }

  isExpanded(name: Foreign): boolean {
    return !(this.$collapsed.get(String(name)) ?? this.startCollapsed)
  }

  expand(name: Foreign): void {
    setCollapsed(this, name, false)
  }

  collapse(name: Foreign): void {
    setCollapsed(this, name, true)
  }

  expandAll(): void {
    for (const { name } of groupsOf(this.view.store, this.view.store.getRange()) ?? []) this.expand(name)
  }

  collapseAll(): void {
    for (const { name } of groupsOf(this.view.store, this.view.store.getRange()) ?? []) this.collapse(name)
  }

  groupBy(field: Foreign): void {
    this.view.store.group(field)
  }

  enable(): void {
    super.enable()
    if (this.lastGrouper) this.groupBy(this.lastGrouper)
  }

  disable(): void {
    const { store } = this.view
    this.lastGrouper = store.getGrouper?.() ?? this.getGroupField()
    super.disable()
    store.clearGrouping()
  }
}

export class GroupingSummaryFeature extends GroupingFeature {
  static {
    builtin(this, 'Ext.grid.feature.GroupingSummary', {
      alias: 'feature.groupingsummary',
      values: { showSummaryRow: true },
    })
  }
}

function setCollapsed(feature: GroupingFeature, name: Foreign, isCollapsed: boolean): void {
  if (feature.isExpanded(name) !== isCollapsed) return
  feature.$collapsed.set(String(name), isCollapsed)
  feature.view.invalidateRows()
  feature.view.fireEvent(isCollapsed ? 'groupcollapse' : 'groupexpand', feature.view, null, name)
}

function hideGroupedColumn(feature: GroupingFeature): void {
  const column = feature.hideGroupedHeader && feature.getGroupField() ? feature.getGroupedHeader() : null
  if (column === (feature.$hiddenColumn ?? null)) return
  if (!feature.$hiddenColumn?.destroyed) feature.$hiddenColumn?.show()
  feature.$hiddenColumn = column?.hide()
}
