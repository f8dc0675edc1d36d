import { Button } from '../../buttons/Button'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { TextAsTitle } from '../TextAsTitle'
import { TabView } from './TabView'

const config = { closable: false, active: false, card: null as Foreign }

export interface Tab extends Omit<Configured<typeof config>, 'setActive'> {}

/** The button that stands for one card of a tab panel. */
export class Tab extends Button {
  static {
    builtin(this, 'Ext.tab.Tab', {
      alternateClassName: 'Ext.Tab',
      xtype: 'tab',
      mixins: [TextAsTitle],
      config,
      values: { $view: TabView, isTab: true, baseCls: 'x-tab', closeText: 'Close tab' },
      moot: ['tabPosition'],
    })
  }

  declare closeText: string

  isActive(): boolean {
    return this.active
  }

  setActive(active: boolean): void {
    if (active === this.active) return
    this.active = active
    this.redraw()
    this.fireEvent(active ? 'activate' : 'deactivate', this)
  }

  onClick(event: Foreign): void {
    if (this.disabled) return
    super.onClick(event)
    this.ownerCt?.onTabClick?.(this)
  }

  onCloseClick(): void {
    if (!this.disabled && this.fireEvent('beforeclose', this)) this.ownerCt?.closeTab?.(this)
  }
}
