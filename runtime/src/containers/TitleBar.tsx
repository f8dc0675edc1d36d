import './toolbars.css'
import type { ReactNode } from 'react'
import { Button } from '../buttons/Button'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Container } from '../components/Container'
import { renderAll, type ViewProps } from '../components/Render'
import { Html } from '../template/Html'
import type { Foreign } from '../types'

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

function TitleBarView({ handle }: ViewProps<TitleBar>): ReactNode {
  const items = handle.getInnerItems()
  return (
    <div {...handle.rootProps('e2r-title-bar')} data-align={handle.titleAlign}>
      <div className="e2r-toolbar-items">{renderAll(items.filter(item => item.align !== 'right'))}</div>
      <div className="x-title e2r-title">
        <Html value={handle.title} />
      </div>
      <div className="e2r-toolbar-items">{renderAll(items.filter(item => item.align === 'right'))}</div>
    </div>
  )
}
