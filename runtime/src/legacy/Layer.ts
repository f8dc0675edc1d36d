import { builtin } from '../class/define'
import { DomElement, getElement } from '../dom/DomElement'
import type { Foreign, Options } from '../types'

const DEFAULT_Z_INDEX = 11000

/** An element that floats over the page. It starts out hidden. */
export class Layer extends DomElement {
  static {
    builtin(this, 'Ext.Layer', {
      values: { parentEl: null, dh: null, cls: null, zindex: null },
      moot: ['shim', 'shadow', 'shadowOffset'],
      differs: 'It has no shadow, and is not kept within the window.',
    })
  }

  construct({ parentEl, dh = { cls: 'x-layer' }, cls, zindex }: Options = {}, existing?: Foreign): void {
    super.construct((getElement(existing) ?? getElement(parentEl ?? document.body)!.createChild(dh)).dom)
    if (cls) this.addCls(cls)
    this.setStyle({ position: 'absolute', zIndex: zindex ?? DEFAULT_Z_INDEX })
    this.hide()
  }
}
