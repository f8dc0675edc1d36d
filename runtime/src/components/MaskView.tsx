import { Classes, Spinner } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { Html } from '../template/Html'
import { classes } from './css'
import type { Mask } from './Mask'

type Look = Pick<Mask, 'msg' | 'msgCls' | 'useMsg' | 'indicator'>

export function MaskView({ mask }: { mask: Mask }): ReactNode {
  return (
    <div
      className={classes('x-mask e2r-mask', mask.transparent && 'e2r-transparent')}
      onClick={() => mask.fireEvent('tap', mask)}
    >
      <MaskMessage {...mask} />
    </div>
  )
}

export function MaskMessage({ msg, msgCls, useMsg, indicator }: Look): ReactNode {
  if (useMsg === false || (!msg && !indicator)) return null
  return (
    <div role="status" className={classes('x-mask-msg e2r-mask-message', Classes.ELEVATION_2, msgCls)}>
      {indicator && <Spinner size={20} />}
      <span>
        <Html value={msg} />
      </span>
    </div>
  )
}
