// Plugins of the modern grid that switch on what the classic one has built in.
import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { Foreign } from '../../types'
import { SummaryFeature } from '../feature/SummaryFeature'
import { PagingToolbar } from '../paging/PagingToolbar'
import { SelectionColumn } from '../selection/SelectionColumn'

export class ColumnResizing extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.ColumnResizing', {
      alias: ['plugin.columnresizing', 'plugin.gridcolumnresizing'],
      moot: ['realtime'],
    })
  }

  init(grid: Foreign): void {
    grid.enableColumnResize = true
  }
}

export class ViewOptions extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.ViewOptions', {
      alias: 'plugin.gridviewoptions',
      differs: "The options are in each header's menu, not in a sheet.",
    })
  }

  init(grid: Foreign): void {
    grid.enableHdMenu = true
  }
}

export class SummaryRow extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.SummaryRow', {
      alternateClassName: 'Ext.grid.plugin.Summary',
      alias: ['plugin.summaryrow', 'plugin.gridsummaryrow', 'plugin.gridsummary'],
    })
  }

  init(grid: Foreign): void {
    grid.getView().addFeature(new SummaryFeature({ dock: 'bottom' }))
  }
}

export class MultiSelection extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.MultiSelection', {
      alias: ['plugin.multiselection', 'plugin.gridmultiselection'],
      differs: 'The boxes are always shown, with no Select and Delete buttons.',
    })
  }

  init(grid: Foreign): void {
    grid.setMode('MULTI')
    grid.headerCt.insert(0, { xtype: SelectionColumn, $isInjected: true })
  }
}

export class GridPaging extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.PagingToolbar', {
      alias: ['plugin.pagingtoolbar', 'plugin.gridpagingtoolbar'],
      differs: "It has the classic toolbar's buttons, and always pages the store rather than scrolling the grid.",
    })
  }

  init(grid: Foreign): void {
    grid.add(new PagingToolbar({ docked: 'bottom' }))
  }
}
