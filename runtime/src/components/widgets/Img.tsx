import type { ReactNode, SyntheticEvent } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { DomEvent } from '../../dom/DomEvent'
import { isModern } from '../../edition'
import type { Foreign } from '../../types'
import { Box } from '../Box'
import { tagOf } from '../BoxView'
import { byToolkit } from '../configs'
import { Icon } from '../Icon'
import type { ViewProps } from '../Render'

const config = {
  src: null as string | null,
  alt: '',
  title: null as string | null,
  glyph: null as Foreign,
  imgCls: null as string | null,
  mode: byToolkit('image', 'background'),
}

export interface Img extends Configured<typeof config> {}

/** A picture. The modern one is a background by default, and so needs a size. */
export class Img extends Box {
  static {
    builtin(this, 'Ext.Img', {
      alternateClassName: 'Ext.Image',
      xtype: ['image', 'img', 'imagecomponent'],
      config,
      values: { $view: ImgView, baseCls: 'x-img', defaultBindProperty: 'src' },
      moot: ['backgroundCls', 'imageCls'],
    })
  }
}

function ImgView({ handle }: ViewProps<Img>): ReactNode {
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
