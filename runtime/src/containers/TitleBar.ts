import './toolbars.css'
import { Button } from '../buttons/Button'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Container } from '../components/Container'
import type { Foreign } from '../types'
import { TitleBarView } from './TitleBarView'

const config = { title: null as Foreign, titleAlign: 'center', defaultButtonUI: null as string | null }

export interface TitleBar extends Configured<typeof config> {}

/** A bar with a title, and children to either side of it by their `align`. */
export class TitleBar extends Container {
  static {
    builtin(this, 'Ext.TitleBar', {
      xtype: 'titlebar',
      config,
      values: {
        $view: TitleBarView,
        $hasBody: false,
        isToolbar: true,
        baseCls: 'x-titlebar',
        defaultType: Button,
        defaultBindProperty: 'title',
      },
      moot: ['maxButtonWidth'],
    })
  }

  onBeforeAdd(item: Foreign): boolean | void {
    if (item.isButton) item.ui ??= this.defaultButtonUI
    return super.onBeforeAdd(item)
  }
}
