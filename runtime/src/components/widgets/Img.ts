import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { resolveResource } from '../../env/settings'
import type { Foreign } from '../../types'
import { Box } from '../Box'
import { byToolkit } from '../configs'
import { ImgView } from './ImgView'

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
    })
  }

  initComponent(): void {
    this.src &&= resolveResource(this.src)
    super.initComponent()
  }

  applySrc(src: string | null): string | null {
    return src && resolveResource(src)
  }
}
