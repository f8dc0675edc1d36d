import { Classes } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import { classes } from '../components/css'
import { Icon } from '../components/Icon'
import type { ViewProps } from '../components/Render'
import { Html } from '../template/Html'
import type { Foreign } from '../types'

const config = {
  text: null as Foreign,
  textAlign: null as string | null,
  iconAlign: null as string | null,
  iconCls: null as string | null,
  icon: null as string | null,
  glyph: null as Foreign,
}

export interface Title extends Configured<typeof config> {}

/** The text and icon of a header or a bar. */
export class Title extends Box {
  static {
    builtin(this, 'Ext.panel.Title', {
      alternateClassName: 'Ext.Title',
      xtype: ['title', 'paneltitle'],
      config,
      values: { $view: TitleView, baseCls: 'x-title', defaultBindProperty: 'text' },
      moot: ['rotation'],
    })
  }

  initComponent(): void {
    this.text ??= (this as Foreign).title
    super.initComponent()
  }

  getTitle(): Foreign {
    return this.text
  }

  setTitle(title: Foreign): void {
    this.setText(title)
  }
}

function TitleView({ handle }: ViewProps<Title>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-title')} data-align={handle.textAlign} data-icon-align={handle.iconAlign}>
      <Icon iconCls={handle.iconCls} icon={handle.icon} glyph={handle.glyph} className="x-title-icon" />
      <div className={classes('x-title-text', Classes.TEXT_OVERFLOW_ELLIPSIS)}>
        <Html value={handle.text} />
      </div>
    </div>
  )
}
