import type { ReactNode, SyntheticEvent } from 'react'
import { DomEvent } from '../../dom/DomEvent'
import { isModern } from '../../edition'
import { tagOf } from '../BoxView'
import { Icon } from '../Icon'
import type { ViewProps } from '../Render'
import type { Img } from './Img'

export function ImgView({ handle }: ViewProps<Img>): ReactNode {
  const { src, alt, glyph, imgCls } = handle
  const relay = (name: string) => (event: SyntheticEvent) => {
    if (isModern) handle.fireEvent(name, handle, new DomEvent(event.nativeEvent))
  }
  const image = { src: src || undefined, alt, title: handle.title ?? undefined }
  const loading = { onLoad: relay('load'), onError: relay('error') }
  const root = { ...handle.rootProps('e2r-image'), onClick: relay('tap') }
  if (handle.mode === 'background') {
    const backgroundImage = src ? `url(${JSON.stringify(src)})` : undefined
    return (
      <div {...root} style={{ backgroundImage, ...root.style }} role="img" aria-label={alt}>
        <img {...image} {...loading} hidden />
        {handle.renderContent()}
      </div>
    )
  }
  if (!glyph && (!handle.autoEl || tagOf(handle) === 'img')) return <img {...root} {...image} {...loading} />
  return <div {...root}>{glyph ? <Icon glyph={glyph} /> : <img {...image} className={imgCls ?? undefined} />}</div>
}
