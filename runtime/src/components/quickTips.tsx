// The one tip that shows for any element with a `data-qtip` attribute.
import { Classes } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { Html } from '../template/Html'
import type { Foreign, Options } from '../types'
import { alignedPosition, type Point, rectOf } from './alignment'
import { classes, toLength } from './css'
import { nodeOf } from './elements'
import { addToStage, type StageEntry } from './stage'

const POINTER_OFFSET: Point = [12, 18]
const registered = new WeakMap<Element, Options>()
const settings = {
  showDelay: 500,
  maxWidth: 500,
  setConfig: (values: Options): unknown => Object.assign(settings, values),
}

let enabled = true
let target: Element | undefined
let timer: ReturnType<typeof setTimeout> | undefined
let shown: StageEntry | undefined

export const QuickTips = {
  init(_autoRender?: boolean, config?: Options): void {
    Object.assign(settings, config)
    document.addEventListener('mouseover', onMouseOver)
    document.addEventListener('focusin', onFocus)
    for (const event of ['pointerdown', 'keydown', 'focusout']) document.addEventListener(event, dismiss, true)
  },
  register(...configs: (Options | Options[])[]): void {
    for (const config of configs.flat()) {
      for (const node of [config.target].flat().map(nodeOf)) if (node) registered.set(node, config)
    }
  },
  unregister: (given: Foreign): void => void registered.delete(nodeOf(given)!),
  enable: (): void => void (enabled = true),
  disable: (): void => void (enabled = false),
  isEnabled: (): boolean => enabled,
  getQuickTip: (): Options => settings,
}

function tipFor(node: Element): Options | undefined {
  const read = (name: string): string | null => node.getAttribute(`data-${name}`) ?? node.getAttribute(`ext:${name}`)
  const text = read('qtip') ?? read('errorqtip') ?? node.getAttribute('qtip')
  return text ? { text, title: read('qtitle'), width: read('qwidth'), cls: read('qclass') } : registered.get(node)
}

function onMouseOver(event: MouseEvent): void {
  consider(event.target as Element, [event.clientX + POINTER_OFFSET[0], event.clientY + POINTER_OFFSET[1]])
}

function onFocus(event: FocusEvent): void {
  const node = event.target as Element
  if (!node.matches('button:focus-visible')) return
  const { x, y, height } = rectOf(node)
  consider(node, [x, y + height + 4])
}

function consider(start: Element, at: Point): void {
  let node: Element | null = start
  while (node && !tipFor(node)) node = node.parentElement
  if (node === target) return
  dismiss()
  if (!node || !enabled) return
  target = node
  timer = setTimeout(() => {
    const tip = node.isConnected && tipFor(node)
    if (tip) shown = addToStage(createPortal(<QuickTip tip={tip} at={at} />, document.body))
  }, settings.showDelay)
}

function dismiss(): void {
  clearTimeout(timer)
  shown?.remove()
  shown = target = undefined
}

function QuickTip({ tip, at: [x, y] }: { tip: Options; at: Point }): ReactNode {
  const place = (node: HTMLElement | null): void => {
    if (!node) return
    const [left, top] = alignedPosition(rectOf(node), { x, y, width: 0, height: 0 }, 'tl-tl?')
    Object.assign(node.style, { left: `${left}px`, top: `${top}px` })
  }
  const style = { width: toLength(tip.width), maxWidth: settings.maxWidth }
  return (
    <div ref={place} role="tooltip" className={classes('x-tip e2r-quick-tip', Classes.DARK, tip.cls)} style={style}>
      {tip.title && (
        <strong>
          <Html value={tip.title} />
        </strong>
      )}
      <Html value={tip.text ?? tip.html} />
    </div>
  )
}
