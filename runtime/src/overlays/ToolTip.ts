import './windows.css'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import type { Point } from '../components/alignment'
import { nodeOf } from '../components/elements'
import { Panel } from '../containers/Panel'
import { getElement } from '../dom/DomElement'
import { DomEvent } from '../dom/DomEvent'
import { isModern } from '../edition'
import type { Foreign } from '../types'

/** A small floating panel. */
export class Tip extends Panel {
  static {
    builtin(this, 'Ext.tip.Tip', {
      alternateClassName: 'Ext.Tip',
      xtype: 'tip',
      values: {
        baseCls: 'x-tip',
        componentCls: 'e2r-tip',
        ariaRole: 'tooltip',
        floating: !isModern,
        floated: isModern,
        hidden: true,
        alwaysOnTop: 3,
        focusOnToFront: false,
        closeAction: 'hide',
        bodyPadding: '6 10',
        maxWidth: 500,
      },
    })
  }

  placeOnShow(): void {
    this.doConstrain()
  }
}

const config = {
  target: null as Foreign,
  delegate: null as string | null,
  autoHide: true,
  showDelay: 500,
  hideDelay: 200,
  dismissDelay: 5000,
  trackMouse: false,
  allowOver: !isModern,
  mouseOffset: [15, 18] as Point,
  align: null as string | null,
}

const GAP = 8
const ANCHORS: Record<string, [string, Point]> = {
  top: ['t-b?', [0, GAP]],
  bottom: ['b-t?', [0, -GAP]],
  left: ['l-r?', [GAP, 0]],
  right: ['r-l?', [-GAP, 0]],
}

export interface ToolTip extends Configured<typeof config> {}

/** A tip that shows while the pointer is over its target, or over one of the target's `delegate` elements. */
export class ToolTip extends Tip {
  static {
    builtin(this, 'Ext.tip.ToolTip', {
      alternateClassName: 'Ext.ToolTip',
      xtype: 'tooltip',
      config,
      values: { anchor: null, anchorToTarget: true },
      moot: ['anchorOffset', 'quickShowInterval', 'autoCreate'],
    })
  }

  declare anchor: Foreign
  declare anchorToTarget: boolean
  declare triggerElement?: HTMLElement | null
  declare currentTarget?: Foreign
  declare pointerEvent?: Foreign
  declare $timer?: ReturnType<typeof setTimeout>
  declare $watching?: AbortController

  initComponent(): void {
    super.initComponent()
    this.updateTarget(this.target)
  }

  /** It listens on the document, since the target may be a component that has no element yet. */
  updateTarget(target: Foreign): void {
    this.$watching?.abort()
    if (!target) return
    const { signal } = (this.$watching = new AbortController())
    document.addEventListener('mousemove', event => onPointer(this, event), { signal })
    document.addEventListener('pointerdown', event => onPress(this, event), { signal })
  }

  /** The element that the tip is about, while the pointer is on this part of its target. */
  triggerAt(under: HTMLElement): HTMLElement | null {
    return this.delegate ? under.closest<HTMLElement>(this.delegate) : targetNode(this)
  }

  onShow(...args: Foreign[]): void {
    super.onShow(...args)
    if (this.autoHide && this.dismissDelay) schedule(this, this.dismissDelay, () => this.hide())
  }

  placeOnShow(): void {
    const trigger = this.triggerElement ?? targetNode(this)
    const anchor = ANCHORS[this.anchor === true ? 'top' : this.anchor]
    const pointer = this.pointerEvent?.browserEvent
    const isAligned = (anchor || this.align) && this.anchorToTarget && !this.trackMouse
    if (trigger && (isAligned || !pointer)) this.alignTo(trigger, this.align ?? anchor?.[0], anchor?.[1])
    else if (!pointer) super.placeOnShow()
    else this.alignTo({ x: pointer.clientX, y: pointer.clientY, width: 0, height: 0 }, 'tl-br?', this.mouseOffset)
  }

  doDestroy(): void {
    this.$watching?.abort()
    clearTimeout(this.$timer)
    super.doDestroy()
  }
}

function targetNode({ target }: ToolTip): HTMLElement | null {
  return target?.isComponent ? target.$node : nodeOf(target)
}

function schedule(tip: ToolTip, delay: number, run: () => void): void {
  clearTimeout(tip.$timer)
  tip.$timer = setTimeout(run, delay)
}

function onPointer(tip: ToolTip, event: MouseEvent): void {
  const [target, under] = [targetNode(tip), event.target as HTMLElement]
  if ((tip.allowOver || tip.trackMouse) && tip.$node?.contains(under)) return clearTimeout(tip.$timer)
  const inside = !tip.disabled && target?.contains(under)
  const trigger = inside ? tip.triggerAt(under) : null
  if (trigger) tip.pointerEvent = new DomEvent(event)
  if (trigger === (tip.triggerElement ?? null)) {
    if (trigger && tip.trackMouse && tip.isVisible()) tip.placeOnShow()
    return
  }
  tip.triggerElement = trigger
  tip.currentTarget = trigger && getElement(trigger)
  if (!trigger) return schedule(tip, tip.hideDelay, () => tip.autoHide && tip.hide())
  // Hiding first lets `beforeshow` fill the tip anew.
  if (tip.isVisible()) tip.hide().show()
  else schedule(tip, tip.showDelay, () => tip.show())
}

function onPress(tip: ToolTip, event: PointerEvent): void {
  if (tip.isVisible() && !tip.closable && !tip.$node?.contains(event.target as Node)) tip.hide()
}
