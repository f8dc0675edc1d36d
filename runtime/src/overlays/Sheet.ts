import { Button } from '../buttons/Button'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { isUpright } from '../components/sides'
import { Panel } from '../containers/Panel'
import { VBoxLayout } from '../layout/BoxLayout'

const config = { stretchX: false, stretchY: false, side: null as string | null }

export interface Sheet extends Configured<typeof config> {}

/** A modal panel in the middle of the page or along its edge. */
export class Sheet extends Panel {
  static {
    builtin(this, 'Ext.Sheet', {
      xtype: 'sheet',
      config,
      values: { baseCls: 'x-sheet', floated: true, modal: true, hidden: true },
      moot: ['enter', 'exit', 'cover', 'reveal'],
    })
  }

  initComponent(): void {
    if (this.side) Object.assign(this, { top: null, right: null, bottom: null, left: null, [this.side]: 0 })
    if (this.stretchX || (this.side && !isUpright(this.side))) this.left = this.right = 0
    if (this.stretchY || isUpright(this.side)) this.top = this.bottom = 0
    this.centered ??= !this.isPositioned()
    super.initComponent()
  }

  setDisplayed(displayed: boolean): void {
    this.setHidden(!displayed)
  }

  getDisplayed(): boolean {
    return !this.hidden
  }
}

/** A sheet of buttons. */
export class ActionSheet extends Sheet {
  static {
    builtin(this, 'Ext.ActionSheet', {
      alternateClassName: 'Ext.Menu',
      xtype: 'actionsheet',
      values: {
        $defaultLayout: { type: VBoxLayout },
        baseCls: 'x-actionsheet',
        defaultType: Button,
        side: 'bottom',
        bodyPadding: 8,
        bodyStyle: { gap: 8 },
      },
    })
  }
}
