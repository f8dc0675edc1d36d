// Ext 1's grids, tree and view. Each takes the element that it lives in before its config.
import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import { RecordsView } from '../../dataview/RecordsView'
import { GridPanel } from '../../grid/GridPanel'
import { EditorGrid } from '../../grid/legacy/EditorGrid'
import { TreePanel } from '../../grid/tree/TreePanel'
import { Template } from '../../template/Template'
import { XTemplate } from '../../template/XTemplate'
import type { Foreign, Options } from '../../types'
import { elementOrNew } from './ContentPanel'

const gridValues = {
  border: false,
  height: '100%',
  dataSource: null,
  enableCtxMenu: true,
  autoSizeColumns: false,
  render(this: ElementGrid): Foreign {
    return GridPanel.prototype.render.call(this, this.$home)
  },
  autoSize(this: ElementGrid): void {
    this.updateLayout()
  },
  getDataSource(this: ElementGrid): Foreign {
    return this.getStore()
  },
}
const gridMoot = ['autoSizeHeaders', 'monitorWindowResize', 'maxRowsToMeasure']

function gridConfig({ dataSource, enableCtxMenu = true, autoSizeColumns, ...config }: Options = {}): Options {
  return { store: dataSource, enableHdMenu: enableCtxMenu, viewConfig: { autoFill: autoSizeColumns }, ...config }
}

export class ElementGrid extends GridPanel {
  static {
    builtin(this, 'Ext.grid.Grid', { toolkit: 'classic', values: gridValues, moot: gridMoot })
  }

  declare $home: Foreign

  construct(element?: Foreign, config?: Options): void {
    this.$home = elementOrNew(element)
    super.construct(gridConfig(config))
  }
}

export class ElementEditorGrid extends EditorGrid {
  static {
    builtin(this, 'Ext.grid.EditorGrid', { toolkit: 'classic', values: gridValues, moot: gridMoot })
  }

  declare $home: Foreign

  construct(element?: Foreign, config?: Options): void {
    this.$home = elementOrNew(element)
    super.construct(gridConfig(config))
  }
}

const NODE_EVENTS = ['beforeexpand', 'expand', 'beforecollapse', 'collapse', 'beforemove', 'move']

export class ElementTreePanel extends TreePanel {
  static {
    builtin(this, 'Ext.v1.TreePanel', { toolkit: 'classic', values: { border: false } })
  }

  declare $home?: Foreign

  construct(element?: Foreign, config?: Options): void {
    if (isPlainObject(element)) return super.construct(element)
    this.$home = elementOrNew(element)
    super.construct(config)
    for (const name of NODE_EVENTS) this.on(`${name}node`, (...args: unknown[]) => this.fireEvent(name, ...args))
  }

  render(target: Foreign = this.$home): Foreign {
    return super.render(target)
  }
}

/** Applies a template to each record. The template's first element is the record's node. */
export class ElementView extends RecordsView {
  static {
    builtin(this, 'Ext.View', { toolkit: 'classic' })
  }

  construct(element?: Foreign, given?: Foreign, config?: Options): void {
    const template: Template = given.isTemplate ? given : new Template(given)
    const node = (values: Options): string => template.apply(values).replace(/<\w+/, '$& data-view-node')
    const tpl = new XTemplate((rows: Options[]) => rows.map(node).join(''))
    super.construct({ ...config, tpl, itemSelector: '[data-view-node]', renderTo: element })
  }
}
