import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import { Numbers } from '../../lang/Numbers'
import type { Foreign, Options } from '../../types'
import { getBody, getElement } from '../DomElement'
import { DomEvent } from '../DomEvent'
import { DragItem } from './DragItem'
import { dropAreas } from './DropArea'
import { followPointer, holdSelection, targetAt } from './pointer'

const PLACEHOLDER_OFFSET = [12, 20]

/** An element that can be dragged, by itself or in the form of a placeholder. */
export class Draggable extends DragItem {
  static {
    builtin(this, 'Ext.drag.Source', {
      config: { handle: null, constrain: null, proxy: 'original', revert: false },
      differs: 'A revert is not animated, and there is no `activateOnLongPress`.',
    })
  }

  declare handle: string | null
  declare constrain: Options | null
  declare proxy: Options
  declare revert: boolean
  declare info: Options | null

  applyConstrain(given: Foreign): Options | null {
    return !given || isPlainObject(given) ? given : { [given.isRegion ? 'region' : 'element']: given }
  }

  applyProxy(given: Foreign): Options {
    const proxy: Options = {
      type: 'original',
      ...(typeof given === 'string' ? { type: given } : given),
      setHtml(html: string) {
        proxy.html = html
        proxy.element?.setHtml(html)
      },
    }
    return proxy
  }

  updateElement(element: Foreign): void {
    this.clearManagedListeners()
    if (element) this.mon(element.setStyle('touch-action', 'none'), 'pointerdown', this.onPress, this)
  }

  isDragging(): boolean {
    return Boolean(this.info)
  }

  /** Says what is being dragged, through `info.setData`. */
  describe(_info: Options): void {}
  beforeDragStart(_info: Options): Foreign {}
  onDragStart(_info: Options): void {}
  onDragMove(_info: Options): void {}
  onDragEnd(_info: Options): void {}

  onPress(press: DomEvent): void {
    if (this.disabled || press.button || (this.handle && !press.getTarget(this.handle, this.element.dom.parentNode)))
      return
    const info = infoFor(this, press)
    let release: () => void
    followPointer(press.browserEvent, {
      begin: event => {
        if (this.beforeDragStart(info) === false || !this.fireEvent('beforedragstart', this, info, press)) return false
        release = holdSelection()
        this.info = info
        this.describe(info)
        info.proxy.element = createProxyElement(this)
        this.onDragStart(info)
        this.fireEvent('dragstart', this, info, new DomEvent(event))
      },
      move: event => {
        moveProxy(this, info, event)
        retarget(this, info, event)
        this.onDragMove(info)
        this.fireEvent('dragmove', this, info, new DomEvent(event))
      },
      end: (event, hasBegun) => {
        if (!hasBegun) return
        release()
        info.target?.drop(info)
        if (this.revert && !info.valid) info.proxy.element?.setXY([info.element.initial.x, info.element.initial.y])
        this.proxy.element?.destroy()
        this.proxy.element = this.info = null
        this.onDragEnd(info)
        this.fireEvent('dragend', this, info, new DomEvent(event))
      },
    })
  }
}

function infoFor(source: Draggable, press: DomEvent): Options {
  const data: Options = {}
  const track = ([x, y]: number[]) => ({ initial: { x, y }, current: { x, y }, delta: { x: 0, y: 0 } })
  const start = source.element.getXY()
  const info = {
    source,
    target: null,
    valid: false,
    eventTarget: press.target,
    cursor: track(press.getXY()),
    element: track(start),
    proxy: track(start),
    types: [] as string[],
    getData: (type: string) =>
      Promise.resolve(typeof data[type] === 'function' ? data[type].call(source, info) : (data[type] ?? '')),
    setData(type: string, value: unknown) {
      data[type] = value
      info.types = Object.keys(data)
    },
  }
  return info
}

function createProxyElement({ proxy, element }: Draggable): Foreign {
  if (proxy.type !== 'placeholder') return proxy.type === 'none' ? null : element
  const style = 'position: absolute; z-index: 20000; pointer-events: none'
  return (proxy.element = getBody().createChild({ cls: proxy.cls, html: proxy.html, style }))
}

function moveProxy(source: Draggable, info: Options, { pageX, pageY }: PointerEvent): void {
  const place = (tracked: Options, [x, y]: number[]) =>
    Object.assign(tracked, { current: { x, y }, delta: { x: x - tracked.initial.x, y: y - tracked.initial.y } })
  const { delta } = place(info.cursor, [pageX, pageY])
  const [offsetX, offsetY] = source.proxy.cursorOffset ?? PLACEHOLDER_OFFSET
  const { x, y } = info.element.initial
  const isPlaceholder = source.proxy.type === 'placeholder'
  const point = constrained(
    source,
    info,
    isPlaceholder ? [pageX + offsetX, pageY + offsetY] : [x + delta.x, y + delta.y],
  )
  place(info.proxy, point).element?.setXY(point)
  if (source.proxy.type === 'original') place(info.element, point)
}

function constrained({ constrain, element }: Draggable, info: Options, point: number[]): number[] {
  if (!constrain) return point
  const frame = constrain.element === true ? element.parent() : getElement(constrain.element)
  const region = constrain.region ?? frame?.getRegion(true)
  const { width = 0, height = 0 } = info.proxy.element?.getSize() ?? {}
  const axes = [
    { name: 'x', isFixed: constrain.vertical, limits: region && [region.left, region.right - width] },
    { name: 'y', isFixed: constrain.horizontal, limits: region && [region.top, region.bottom - height] },
  ]
  return axes.map(({ name, isFixed, limits }, axis) => {
    const start = info.element.initial[name]
    const step = typeof constrain.snap === 'number' ? constrain.snap : constrain.snap?.[name]
    const snapped = step ? start + Numbers.roundToNearest(point[axis] - start, step) : point[axis]
    const [min, max] = constrain[name] ?? limits ?? []
    return isFixed ? start : Numbers.constrain(snapped, min, max)
  })
}

function retarget({ proxy }: Draggable, info: Options, event: PointerEvent): void {
  const target = targetAt(event, node => dropAreas.get(node)) ?? null
  if (target !== info.target) {
    info.target?.leave(info)
    Object.assign(info, { target, valid: false })
    target?.enter(info)
    proxy.element?.toggleCls(proxy.validCls, info.valid).toggleCls(proxy.invalidCls, Boolean(target) && !info.valid)
  }
  if (info.valid) target?.move(info)
}
