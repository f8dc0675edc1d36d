import { builtin } from '../../class/define'
import { Numbers } from '../../lang/Numbers'
import type { Foreign, Options } from '../../types'
import { DomEvent } from '../DomEvent'
import { DragDrop } from './DragDrop'
import { type DropTarget, dropTargetOn } from './DropTarget'
import { targetAt } from './pointer'

/** An element that follows the pointer while it is dragged. Subclasses and instances fill in the hooks. */
export class MovableElement extends DragDrop {
  static {
    builtin(this, 'Ext.dd.DD', {
      values: { dragElId: null, handleElId: null, constrainX: false, constrainY: false },
      differs:
        'It is no drop target and does not scroll the page, so `isTarget`, `scroll` and `maintainOffset` are ignored.',
    })
  }

  /** The element to move, where that is not the one that takes the press. */
  declare dragElId: string | null
  declare handleElId: string | null
  declare constrainX: boolean
  declare constrainY: boolean
  declare minX: number
  declare maxX: number
  declare minY: number
  declare maxY: number

  construct(element: Foreign, group?: Foreign, config?: Options): void {
    super.construct(element, { group, ...config })
    this.el.on('mousedown', this.handleMouseDown, this)
  }

  getDragEl(): Foreign {
    return this.dragElId ? document.getElementById(this.dragElId) : this.getEl()
  }

  setHandleElId(id: string): void {
    this.handleElId = id
  }

  setXConstraint(left: number, right: number): void {
    Object.assign(this, { constrainX: true, minX: this.el.getX() - left, maxX: this.el.getX() + right })
  }

  setYConstraint(up: number, down: number): void {
    Object.assign(this, { constrainY: true, minY: this.el.getY() - up, maxY: this.el.getY() + down })
  }

  clickValidator(event: DomEvent): boolean {
    return !this.handleElId || Boolean(document.getElementById(this.handleElId)?.contains(event.target as Node))
  }

  onMouseDown(_event: DomEvent): void {}
  onMouseUp(_event: DomEvent): void {}
  startDrag(_x: number, _y: number): void {}
  onDrag(_event: DomEvent): void {}
  onDragEnter(_event: DomEvent, _id: string): void {}
  onDragOver(_event: DomEvent, _id: string): void {}
  onDragOut(_event: DomEvent, _id: string): void {}
  onDragDrop(_event: DomEvent, _id: string): void {}
  onInvalidDrop(_event: DomEvent): void {}
  endDrag(_event: DomEvent): void {}

  handleMouseDown(press: DomEvent): void {
    if (this.locked || press.button || !this.clickValidator(press)) return
    this.onMouseDown(press)
    let node: HTMLElement
    let origin: DOMRect
    let target: DropTarget | undefined
    const begin = (): void => {
      this.startDrag(press.pageX, press.pageY)
      node = this.getDragEl()
      origin = node.getBoundingClientRect()
    }
    const move = (native: PointerEvent): void => {
      const event = new DomEvent(native)
      const [x, y] = [origin.x + scrollX + native.pageX - press.pageX, origin.y + scrollY + native.pageY - press.pageY]
      shiftTo(
        node,
        this.constrainX ? Numbers.constrain(x, this.minX, this.maxX) : x,
        this.constrainY ? Numbers.constrain(y, this.minY, this.maxY) : y,
      )
      this.onDrag(event)
      const under = targetAt(native, each => dropTargetOn(each, this.groups))
      if (target && under !== target) this.onDragOut(event, target.id)
      if (under) this[under === target ? 'onDragOver' : 'onDragEnter'](event, under.id)
      target = under
    }
    const end = (native: PointerEvent, hasBegun: boolean): void => {
      const event = new DomEvent(native)
      if (hasBegun) {
        // An element that only stood in for the drag goes back to where its layout has it.
        if (node !== this.getEl()) node.style.translate = ''
        if (target) this.onDragDrop(event, target.id)
        else this.onInvalidDrop(event)
        this.endDrag(event)
      }
      this.onMouseUp(event)
    }
    this.followPress(press, { begin, move, end })
  }

  destroy(): void {
    this.el.un('mousedown', this.handleMouseDown, this)
    super.destroy()
  }
}

function shiftTo(node: HTMLElement, x: number, y: number): void {
  node.style.translate = ''
  const resting = node.getBoundingClientRect()
  node.style.translate = `${x - scrollX - resting.x}px ${y - scrollY - resting.y}px`
}
