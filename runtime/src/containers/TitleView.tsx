import { Classes } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { classes } from '../components/css'
import { Icon } from '../components/Icon'
import type { ViewProps } from '../components/Render'
import { Html } from '../template/Html'
import type { Title } from './Title'

export function TitleView({ handle }: ViewProps<Title>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-title')} data-align={handle.textAlign} data-icon-align={handle.iconAlign}>
      <Icon iconCls={handle.iconCls} icon={handle.icon} glyph={handle.glyph} className="x-title-icon" />
      <div className={classes('x-title-text', Classes.TEXT_OVERFLOW_ELLIPSIS)}>
        <Html value={handle.text} />
      </div>
    </div>
  )
}
