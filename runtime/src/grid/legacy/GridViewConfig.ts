import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import type { Group } from '../../dataview/rows'
import type { Foreign, Options } from '../../types'
import { callRenderer } from '../column/formatting'
import { GroupingFeature } from '../feature/GroupingFeature'

/** In Ext 3 a grid may be given a view that was made before it. This one carries the settings to the real view. */
export class GridViewConfig extends PlainObservable {
  static {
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
      moot: ['scrollOffset', 'cellSelectorDepth', 'rowSelectorDepth'],
      differs: '`grid.getView()` returns another object, with the same settings.',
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
    return { forceFit, autoFill, emptyText, deferEmptyText, enableRowBody, markDirty, getRowClass, ...this.$settings }
  }

  refresh(): void {
    this.grid?.getView().refresh()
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
    return {
      ...super.toViewConfig(),
      $grouping: feature,
      expandAllGroups: () => feature.expandAll(),
      collapseAllGroups: () => feature.collapseAll(),
      toggleAllGroups: (expand: boolean) => feature[expand ? 'expandAll' : 'collapseAll'](),
      getGroupId: (name: unknown) => name,
      toggleGroup: (name: unknown, expand = !feature.isExpanded(name)) => feature[expand ? 'expand' : 'collapse'](name),
    }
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
