import type { Foreign } from '../types'
import { Point } from '../util/Region'
import { type DomElement, getElement } from './DomElement'
import { keyCodes } from './keyCodes'
import { closest, toNode } from './nodes'

type KeyCodes = typeof keyCodes

export interface DomEvent extends KeyCodes {}

/** The event object that Ext's listeners get, around the browser's own or React's. */
export class DomEvent {
  browserEvent: Foreign
  event: Foreign
  type: string
  target: Foreign
  currentTarget: Foreign
  delegatedTarget: Foreign
  relatedTarget: Foreign
  keyCode: number
  charCode: number
  button: number
  shiftKey: boolean
  /** Also true of the Command key. */
  ctrlKey: boolean
  altKey: boolean
  metaKey: boolean
  pageX: number
  pageY: number
  clientX: number
  clientY: number
  time: number
  timeStamp: number
  pointerType: string
  isEvent = true
  stopped = false
  defaultPrevented = false

  constructor(given: Foreign) {
    const event = given?.browserEvent ?? given?.nativeEvent ?? given ?? {}
    this.browserEvent = this.event = event
    this.type = event.type
    this.target = event.target
    this.currentTarget = this.delegatedTarget = given?.currentTarget
    this.relatedTarget = event.relatedTarget
    this.keyCode = event.keyCode
    this.charCode = event.charCode
    this.button = event.button ?? 0
    this.shiftKey = event.shiftKey
    this.ctrlKey = event.ctrlKey || event.metaKey || false
    this.altKey = event.altKey
    this.metaKey = event.metaKey
    this.pageX = event.pageX
    this.pageY = event.pageY
    this.clientX = event.clientX
    this.clientY = event.clientY
    this.time = this.timeStamp = Date.now()
    this.pointerType = event.pointerType || 'mouse'
  }

  preventDefault(): this {
    this.defaultPrevented = true
    this.browserEvent.preventDefault?.()
    return this
  }

  stopPropagation(): this {
    this.stopped = true
    this.browserEvent.stopPropagation?.()
    return this
  }

  stopEvent(): this {
    return this.preventDefault().stopPropagation()
  }

  /** The target, or its nearest ancestor that matches. */
  getTarget(selector?: string | null, limit?: Foreign, asElement?: boolean): Foreign {
    return narrow(this.target, selector, limit, asElement)
  }

  getRelatedTarget(selector?: string | null, limit?: Foreign, asElement?: boolean): Foreign {
    return narrow(this.relatedTarget, selector, limit, asElement)
  }

  within(container: Foreign, related?: boolean, allowEqual: boolean = true): boolean {
    const [node, target] = [toNode(container), related ? this.relatedTarget : this.target]
    return Boolean(node && target && (node === target ? allowEqual : node.contains(target)))
  }

  getX(): number {
    return this.pageX
  }

  getY(): number {
    return this.pageY
  }

  getPageX(): number {
    return this.pageX
  }

  getPageY(): number {
    return this.pageY
  }

  get xy(): number[] {
    return [this.pageX, this.pageY]
  }

  getXY(): number[] {
    return this.xy
  }

  getTime(): number {
    return this.time
  }

  getPoint(): Point {
    return new Point(...this.xy)
  }

  /** Notches of the wheel, upward being positive. */
  getWheelDeltas(): { x: number; y: number } {
    return { x: (this.browserEvent.wheelDeltaX ?? 0) / 120, y: (this.browserEvent.wheelDeltaY ?? 0) / 120 }
  }

  getWheelDelta(): number {
    return this.getWheelDeltas().y
  }

  getKey(): number {
    return this.keyCode || this.charCode
  }

  getCharCode(): number {
    return this.charCode || this.keyCode
  }

  getChar(): string {
    return String.fromCharCode(this.getCharCode())
  }

  getKeyName(): string | undefined {
    if (this.type === 'keypress') return this.getChar()
    return Object.entries(keyCodes).find(([, code]) => code === this.keyCode)?.[0]
  }

  key(): string {
    return this.browserEvent.key
  }

  hasModifier(): boolean {
    return Boolean(this.ctrlKey || this.altKey || this.shiftKey)
  }

  isNavKeyPress(scrollingOnly?: boolean): boolean {
    const code = this.keyCode
    const leaves = [keyCodes.ENTER, keyCodes.TAB, keyCodes.ESC].includes(code)
    return (code >= keyCodes.PAGE_UP && code <= keyCodes.DOWN) || (!scrollingOnly && leaves)
  }

  isSpecialKey(): boolean {
    const code = this.keyCode
    const isModifierOrLock = code >= keyCodes.SHIFT && code <= keyCodes.CAPS_LOCK
    const edits = code === keyCodes.BACKSPACE || (code >= keyCodes.PRINT_SCREEN && code <= keyCodes.DELETE)
    return (this.type === 'keypress' && this.ctrlKey) || this.isNavKeyPress() || isModifierOrLock || edits
  }
}

// Code reads the key codes off the class and off each event.
Object.assign(DomEvent, keyCodes)
Object.assign(DomEvent.prototype, keyCodes)

function narrow(
  node: Foreign,
  selector?: string | null,
  limit?: Foreign,
  asElement?: boolean,
): Node | DomElement | null {
  const found = selector ? closest(node, selector, limit) : node
  return asElement ? getElement(found) : found
}
