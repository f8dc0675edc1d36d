import type { ReactNode } from 'react'
import { touchEvent } from '../../platform/Control'
import { Frame } from '../../platform/Frame'
import { Picture } from '../../platform/Picture'
import type { ViewProps } from '../Render'
import type { Img } from './Img'

export function ImgView({ handle }: ViewProps<Img>): ReactNode {
  const isBackground = handle.mode === 'background'
  const size = isBackground
    ? ({ position: 'absolute', width: '100%', height: '100%' } as const)
    : ({ width: handle.width ? '100%' : undefined, height: handle.height ? '100%' : undefined } as const)
  return (
    <Frame handle={handle} onPress={event => handle.fireEvent('tap', handle, touchEvent(event))}>
      {handle.src ? (
        <Picture
          src={handle.src}
          alt={handle.alt}
          style={size}
          onLoad={() => handle.fireEvent('load', handle)}
          onError={() => handle.fireEvent('error', handle)}
        />
      ) : null}
      {handle.renderContent()}
    </Frame>
  )
}
