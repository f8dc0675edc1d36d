import { Button } from '../buttons/Button'
import { builtin } from '../class/define'
import { TableLayout } from '../layout/TableLayout'
import { Panel } from './Panel'

/** A titled block of buttons within a toolbar. */
export class ButtonGroup extends Panel {
  static {
    builtin(this, 'Ext.container.ButtonGroup', {
      alternateClassName: 'Ext.ButtonGroup',
      xtype: 'buttongroup',
      values: {
        isButtonGroup: true,
        baseCls: 'x-btn-group',
        componentCls: 'e2r-button-group',
        ariaRole: 'group',
        defaultType: Button,
        frame: true,
        titleAlign: 'center',
        columns: null,
      },
    })
  }

  declare columns: number | null

  initComponent(): void {
    this.$defaultLayout = { type: TableLayout, columns: this.columns }
    super.initComponent()
  }
}
