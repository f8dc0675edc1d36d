import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import type { Foreign, Options } from '../../types'
import { DragItem } from './DragItem'

export const dropAreas = new WeakMap<Element, DropArea>()

/** An element that takes what a `Draggable` brings, and files from outside the page. */
export class DropArea extends DragItem {
  static {
    builtin(this, 'Ext.drag.Target', { config: { validCls: '', invalidCls: '' } })
  }

  declare validCls: string
  declare invalidCls: string

  updateElement(element: Foreign, old: Foreign): void {
    if (old?.dom) dropAreas.delete(old.dom)
    this.clearManagedListeners()
    if (!element) return
    dropAreas.set(element.dom, this)
    const native = { fn: this.onNativeDrag, scope: this, preventDefault: true }
    this.mon(element, { dragenter: native, dragover: native, dragleave: native, drop: native })
  }

  accepts(_info: Options): boolean {
    return true
  }

  onDragEnter(_info: Options): void {}
  onDragMove(_info: Options): void {}
  onDragLeave(_info: Options): void {}
  onDrop(_info: Options): void {}
  beforeDrop(_info: Options): Foreign {}

  enter(info: Options): void {
    const [own, theirs] = [toList(this.groups), toList(info.source?.groups)]
    const isInGroup = own.length || theirs.length ? own.some(group => theirs.includes(group)) : true
    Object.assign(info, { target: this, valid: !this.disabled && isInGroup && this.accepts(info) })
    this.element.addCls(info.valid ? this.validCls : this.invalidCls)
    this.onDragEnter(info)
    this.fireEvent('dragenter', this, info)
  }

  move(info: Options): void {
    this.onDragMove(info)
    this.fireEvent('dragmove', this, info)
  }

  leave(info: Options): void {
    this.element?.removeCls([this.validCls, this.invalidCls])
    this.onDragLeave(info)
    this.fireEvent('dragleave', this, info)
  }

  drop(info: Options): void {
    if (!info.valid) return this.leave(info)
    this.element.removeCls(this.validCls)
    if (this.beforeDrop(info) === false || this.fireEvent('beforedrop', this, info) === false) return
    this.onDrop(info)
    this.fireEvent('drop', this, info)
  }

  onNativeDrag({ type, relatedTarget, browserEvent: { dataTransfer } }: Foreign): void {
    const info = {
      isNative: true,
      target: this,
      valid: !this.disabled,
      files: dataTransfer.files,
      types: [...dataTransfer.types],
      getData: (format: string) => Promise.resolve(dataTransfer.getData(format)),
    }
    if (type === 'drop') this.drop(info)
    else if (type === 'dragover') this.move(info)
    else if (!this.element.contains(relatedTarget)) this[type === 'dragenter' ? 'enter' : 'leave'](info)
  }
}
