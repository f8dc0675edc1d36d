import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import {
  modernSelection,
  modernSelectionConfig,
  relayModernEvents,
  Selectable,
} from '../../dataview/selection/Selectable'
import { getElement } from '../../dom/DomElement'
import type { Foreign, Options } from '../../types'
import { RowNumberer } from '../column/valueColumns'
import { GroupingFeature } from '../feature/GroupingFeature'
import { GridPanel } from '../GridPanel'
import { CheckboxModel } from '../selection/CheckboxModel'
import { RowModel } from '../selection/RowModel'
import { TreePanel } from '../tree/TreePanel'

const declaration = {
  toolkit: 'modern' as const,
  mixins: [Selectable],
  config: { grouped: true, striped: false, loadingText: 'Loading...' },
  values: {
    itemConfig: null,
    groupHeader: null,
    deferEmptyText: true,
    rowNumbers: false,
    titleBar: null,
  },
  moot: [
    'infinite',
    'variableHeights',
    'itemHeight',
    'bufferSize',
    'minimumBufferDistance',
    'useSimpleItems',
    'itemRipple',
  ],
}

/** The modern toolkit's grid. */
export class ModernGrid extends GridPanel {
  static {
    builtin(this, 'Ext.grid.Grid', {
      ...declaration,
      alternateClassName: 'Ext.grid.locked.Grid',
      xtype: ['grid', 'lockedgrid'],
    })
    dropPanelType(this.prototype)
  }

  initComponent(): void {
    adoptModernConfig(this)
    super.initComponent()
    connect(this)
  }

  getSelection(): Foreign {
    return modernSelection(this as Foreign)
  }

  getTitleBar(): Foreign {
    return this.getHeader()
  }

  addColumn(column: Foreign): Foreign {
    return this.headerCt.add(column)
  }

  insertColumn(index: number, column: Foreign): Foreign {
    return this.headerCt.insert(index, column)
  }

  removeColumn(column: Foreign): Foreign {
    return this.headerCt.remove(column)
  }

  scrollToRecord(record: Foreign): void {
    this.$records.scrollToRecord(record)
  }

  refresh(): void {
    this.$records.refresh()
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    passToView(this, name, value)
  }

  updateGrouped(grouped: boolean): void {
    Object.assign(this.$records.findFeature('grouping')!, { disabled: !grouped })
    this.$records.invalidate()
  }
}

/** The modern toolkit's tree grid. */
export class ModernTree extends TreePanel {
  static {
    builtin(this, 'Ext.grid.Tree', {
      ...declaration,
      alternateClassName: 'Ext.tree.Tree',
      xtype: 'tree',
      config: {
        ...declaration.config,
        expanderOnly: true,
        selectOnExpander: false,
        singleExpand: false,
        rootVisible: true,
        displayField: 'text',
      },
    })
    dropPanelType(this.prototype)
  }

  initComponent(): void {
    adoptModernConfig(this)
    super.initComponent()
    connect(this)
    this.on({
      itemexpand: (node: Foreign) => this.fireEvent('nodeexpand', null, node),
      itemcollapse: (node: Foreign) => this.fireEvent('nodecollapse', null, node),
    })
  }

  getSelection(): Foreign {
    return modernSelection(this as Foreign)
  }

  getRoot(): Foreign {
    return this.getRootNode()
  }

  setRoot(root: Foreign): void {
    this.setRootNode(root)
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    passToView(this, name, value)
  }

  updateRootVisible(): void {
    this.bindStore(this.store)
    this.$records.invalidate()
  }
}

/** A modern grid is a list and no panel, which matters to `up('panel')`. */
function dropPanelType(prototype: Options): void {
  const { panel, ...types } = prototype.xtypesMap
  prototype.xtypesMap = { ...types, grid: true, list: true, dataview: true }
}

function adoptModernConfig(grid: Options): void {
  const { grouped, striped, loadingText, deferEmptyText, selectable, itemConfig, rowNumbers } = grid
  const grouping = new GroupingFeature({
    disabled: !grouped || grid.isTree,
    collapsible: false,
    groupHeaderTpl: grid.groupHeader?.tpl ?? itemConfig?.header?.tpl ?? '{name}',
  })
  Object.assign(grid, {
    features: [grouping],
    selType: selectable?.checkbox ? CheckboxModel : RowModel,
    selModel: {
      ...modernSelectionConfig(grid),
      ...(selectable?.checkbox && { mode: selectable.mode ?? 'MULTI' }),
      deselectOnContainerClick: false,
    },
    viewConfig: {
      stripeRows: striped,
      loadingText,
      deferEmptyText,
      getRowClass: () => itemConfig?.cls ?? itemConfig?.userCls,
    },
    columns: rowNumbers ? [{ xtype: RowNumberer }, ...toList(grid.columns)] : grid.columns,
  })
  if (grid.titleBar === false || grid.titleBar?.hidden) grid.header = false
}

function passToView({ $records: view }: GridPanel, name: string, value: unknown): void {
  if (name === 'loadingText') view?.setLoadingText(value)
  else if (name === 'striped' && view) Object.assign(view, { stripeRows: value }).invalidate()
}

function connect(grid: Foreign): void {
  relayModernEvents(grid, grid.$records, item =>
    Object.assign(getElement(item)!, { getRecord: () => grid.$records.getRecord(item) }),
  )
  grid.headerCt.on('sortchange', (_: unknown, column: Foreign, direction: string) =>
    grid.fireEvent('columnsort', grid, column, direction),
  )
}
