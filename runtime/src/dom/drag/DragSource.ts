// The sending end of the classic toolkit's drag and drop.
import { builtin } from '../../class/define'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { getBody } from '../DomElement'
import { DomEvent } from '../DomEvent'
import './drag.css'
import { DragDrop } from './DragDrop'
import { type DropTarget, dropTargetOn } from './DropTarget'
import { targetAt } from './pointer'
import { DragRegistry, scrollToward } from './registries'

const PROXY_OFFSET = [12, 20]

/** The box that follows the pointer, and shows whether a drop is allowed. */
class StatusProxy {
  el: Foreign
  ghost: Foreign

  constructor() {
    this.el = getBody().createChild({ cls: 'e2r-drag-proxy', hidden: true })
    this.ghost = this.el.createChild()
  }

  getGhost(): Foreign {
    return this.ghost
  }

  update(content: Foreign): void {
    if (typeof content === 'string') this.ghost.setHtml(content)
    else this.ghost.dom.replaceChildren(content)
  }

  setStatus(cls: string): void {
    this.el.setCls(['e2r-drag-proxy', cls])
  }
}

export class DragSource extends DragDrop {
  static {
    builtin(this, 'Ext.dd.DragSource', {
      values: { dragData: null, dragging: false },
      moot: ['animRepair', 'repairHighlightColor', 'getRepairXY'],
      differs: 'After an invalid drop the proxy disappears where it is.',
    })
  }

  declare dragData: Foreign
  declare dragging: boolean
  declare proxy: StatusProxy
  declare cachedTarget?: DropTarget

  construct(element: Foreign, config?: Options): void {
    super.construct(element, config)
    this.dragData ??= {}
    this.proxy = new StatusProxy()
    this.el.on('mousedown', this.handleMouseDown, this)
  }

  getProxy(): StatusProxy {
    return this.proxy
  }

  hideProxy(): void {
    this.dragging = false
    this.proxy.el.dom.hidden = true
  }

  getDragData(_event: DomEvent): Foreign {
    return this.dragData
  }

  onInitDrag(x: number, y: number): Foreign {
    const copy = (this.dragData.ddel ?? this.el.dom).cloneNode(true)
    copy.removeAttribute('id')
    this.proxy.update(copy)
    this.onStartDrag(x, y)
    return true
  }

  onBeforeDrag(_data: Foreign, _event: DomEvent): Foreign {}
  onStartDrag(_x: number, _y: number): void {}
  onDrag(_event: DomEvent): void {}
  beforeDragEnter(_target: DropTarget, _event: DomEvent, _id: string): Foreign {}
  afterDragEnter(_target: DropTarget, _event: DomEvent, _id: string): void {}
  beforeDragOver(_target: DropTarget, _event: DomEvent, _id: string): Foreign {}
  afterDragOver(_target: DropTarget, _event: DomEvent, _id: string): void {}
  beforeDragOut(_target: DropTarget, _event: DomEvent, _id: string): Foreign {}
  afterDragOut(_target: DropTarget, _event: DomEvent, _id: string): void {}
  beforeDragDrop(_target: DropTarget, _event: DomEvent, _id: string): Foreign {}
  afterDragDrop(_target: DropTarget, _event: DomEvent, _id: string): void {}
  afterValidDrop(_target: DropTarget, _event: DomEvent, _id: string): void {}
  beforeInvalidDrop(_target: DropTarget | undefined, _event: DomEvent, _id?: string): Foreign {}
  afterInvalidDrop(_event: DomEvent, _id?: string): void {}
  onEndDrag(_data: Foreign, _event: DomEvent): void {}

  handleMouseDown(press: DomEvent): void {
    const data = !this.locked && !press.button && this.getDragData(press)
    if (!data || this.onBeforeDrag(data, press) === false) return
    this.dragData = data
    const begin = () => {
      if (this.onInitDrag(press.pageX, press.pageY) === false) return false
      this.dragging = true
      this.proxy.el.dom.hidden = false
    }
    const end = (event: PointerEvent, hasBegun: boolean) => {
      if (hasBegun) drop(this, new DomEvent(event))
    }
    this.followPress(press, { begin, move: event => hover(this, new DomEvent(event)), end })
  }

  destroy(): void {
    this.el.un('mousedown', this.handleMouseDown, this)
    this.proxy.el.destroy()
    super.destroy()
  }
}

/** A source with many things to drag. Its `getDragData` picks one, and gives the node to show as `ddel`. */
export class DragZone extends DragSource {
  static {
    builtin(this, 'Ext.dd.DragZone')
  }

  getDragData(event: DomEvent): Foreign {
    return DragRegistry.getHandleFromEvent(event)
  }
}

function hover(source: DragSource, event: DomEvent): void {
  const previous = source.cachedTarget
  const target = targetAt(event.browserEvent, node => dropTargetOn(node, source.groups))
  source.proxy.el.setLocalXY(event.getXY().map((value, axis) => value + PROXY_OFFSET[axis]))
  source.onDrag(event)
  scrollToward(event)
  if (previous && previous !== target) notify(source, 'Out', previous, event)
  source.cachedTarget = target
  if (!target) source.proxy.setStatus(source.dropNotAllowed)
  else notify(source, previous === target ? 'Over' : 'Enter', target, event)
}

/** Tells a target of the pointer, unless the source's hook vetoes that. */
function notify(source: DragSource, step: 'Enter' | 'Over' | 'Out', target: DropTarget, event: DomEvent): void {
  if (source[`beforeDrag${step}`](target, event, target.id) === false) return
  source.proxy.setStatus(target[`notify${step}`](source, event, source.dragData) ?? source.dropNotAllowed)
  source[`afterDrag${step}`](target, event, target.id)
}

function drop(source: DragSource, event: DomEvent): void {
  const target = source.cachedTarget
  const refuse = (): void => {
    source.beforeInvalidDrop(target, event, target?.id)
    source.afterInvalidDrop(event, target?.id)
  }
  source.cachedTarget = undefined
  source.hideProxy()
  if (!target) refuse()
  else if (source.beforeDragDrop(target, event, target.id) !== false) {
    if (target.notifyDrop(source, event, source.dragData)) source.afterValidDrop(target, event, target.id)
    else refuse()
    source.afterDragDrop(target, event, target.id)
  }
  // Since Ext 4, a drop also leaves the target, unless it has destroyed either end.
  if (target?.el.dom && !source.destroyed && !isLegacy) notify(source, 'Out', target, event)
  source.onEndDrag(source.dragData, event)
}
