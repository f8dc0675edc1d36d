import { builtinMethods } from '../../class/config'
import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import { type Group, groupsOf } from '../../dataview/rows'
import type { Foreign, Options } from '../../types'
import { callRenderer } from '../column/formatting'
import { GroupingFeature } from '../feature/GroupingFeature'
import { TableView } from '../table/TableView'
import { forwardMethods } from './forward'

const VIEW_METHODS =
  `refresh refreshRow getRow getCell getHeaderCell findRow findRowIndex findCellIndex focusRow focusCell
  scrollToTop onLoad`.split(/\s+/)
const GROUP_METHODS = [
  'expandAllGroups',
  'collapseAllGroups',
  'toggleAllGroups',
  'toggleGroup',
  'toggleRowIndex',
  'getGroupId',
]

/** The named methods of `config`, for the real view to call as its own. */
const lend = (config: Options, names: string[]): Options =>
  Object.fromEntries(names.map(name => [name, config[name].bind(config)]))

/** In Ext 3 a grid may be given a view that was made before it. This one carries its settings and calls to the real view. */
export class GridViewConfig extends PlainObservable {
  static {
    forwardMethods(this, TableView, VIEW_METHODS, config => config.grid?.$records)
    builtin(this, 'Ext.grid.GridView', {
      values: {
        forceFit: false,
        autoFill: false,
        emptyText: '',
        deferEmptyText: true,
        enableRowBody: false,
        markDirty: true,
        getRowClass: null,
        sortAscText: 'Sort Ascending',
        sortDescText: 'Sort Descending',
        columnsText: 'Columns',
      },
      uncalled: VIEW_METHODS.filter(name => name !== 'onLoad'),
      moot: ['scrollOffset', 'cellSelectorDepth', 'rowSelectorDepth'],
      differs:
        "`grid.getView()` returns another object, with the same settings and methods. Of a subclass's overrides the grid calls only `getRowClass`, `onLoad` and those that fold groups.",
    })
  }

  declare $settings: Options
  declare grid?: Foreign

  construct(config?: Options): void {
    this.$settings = { ...config }
    Object.assign(this, config, { listeners: null })
    super.construct()
  }

  /** The `viewConfig` that has the same effect. */
  toViewConfig(): Options {
    const { forceFit, autoFill, emptyText, deferEmptyText, enableRowBody, markDirty, getRowClass } = this as Options
    const settings = { forceFit, autoFill, emptyText, deferEmptyText, enableRowBody, markDirty, getRowClass }
    // A subclass's other overrides count on Ext's own markup, and would fail on the real view.
    const overridden = builtinMethods.has((this as Options).onLoad) ? [] : ['onLoad']
    return { ...settings, ...lend(this, overridden), ...this.$settings, $given: this }
  }
}

export class GroupingViewConfig extends GridViewConfig {
  static {
    builtin(this, 'Ext.grid.GroupingView', {
      values: {
        groupTextTpl: '{text}',
        showGroupName: true,
        hideGroupedColumn: false,
        startCollapsed: false,
        enableGrouping: true,
        enableGroupingMenu: true,
        enableNoGroups: true,
        emptyGroupText: '(None)',
        groupByText: 'Group By This Field',
        showGroupsText: 'Show in Groups',
      },
    })
  }

  declare $grouping: GroupingFeature

  toViewConfig(): Options {
    const own = this as Options
    const { startCollapsed, enableGroupingMenu, enableNoGroups, groupByText, showGroupsText } = own
    const feature: GroupingFeature = new GroupingFeature({
      startCollapsed,
      enableGroupingMenu,
      enableNoGroups,
      groupByText,
      showGroupsText,
      groupHeaderTpl: own.groupTextTpl,
      hideGroupedHeader: own.hideGroupedColumn,
      disabled: !own.enableGrouping,
      headerData: (group: Group) => headerData(feature, own, group),
      groupBy: (field: string) => feature.view.store.groupBy(field),
    })
    this.$grouping = feature
    return { ...lend(this, GROUP_METHODS), ...super.toViewConfig(), $grouping: feature }
  }

  expandAllGroups(): void {
    this.$grouping.expandAll()
  }

  collapseAllGroups(): void {
    this.$grouping.collapseAll()
  }

  toggleAllGroups(expand?: boolean): void {
    const { store } = this.$grouping.view
    for (const { name } of groupsOf(store, store.getRange()) ?? []) this.toggleGroup(name, expand)
  }

  toggleGroup(name: unknown, expand = !this.$grouping.isExpanded(name)): void {
    this.$grouping[expand ? 'expand' : 'collapse'](name)
  }

  toggleRowIndex(row: number, expand?: boolean): void {
    const { store } = this.$grouping.view
    const group = groupsOf(store, store.getRange())?.find(({ records }) => records.includes(store.getAt(row)))
    if (group) this.toggleGroup(group.name, expand)
  }

  getGroupId(name: unknown): unknown {
    return name
  }
}

function headerData(feature: GroupingFeature, view: Options, { name, records }: Group): Options {
  const column: Foreign = feature.getGroupedHeader()
  const value = records[0].get(feature.getGroupField())
  const renderer = column?.groupRenderer ?? column?.renderer
  const rendered = renderer
    ? callRenderer(renderer, column, [value, {}, records[0], 0, column.getIndex(), feature.view.store])
    : name
  const group =
    rendered === '' || rendered === null || rendered === undefined
      ? (column?.emptyGroupText ?? view.emptyGroupText)
      : rendered
  const prefix = view.showGroupName && column ? `${column.groupName ?? column.header}: ` : ''
  return { text: prefix + group, group, gvalue: value, groupId: name, rs: records }
}
