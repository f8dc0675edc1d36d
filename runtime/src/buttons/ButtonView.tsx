import './buttons.css'
import { AnchorButton, Button as BlueprintButton, type ButtonProps, type Intent, Tag } from '@blueprintjs/core'
import { CaretDown, ChevronLeft, ChevronRight } from '@blueprintjs/icons'
import type { HTMLAttributes, KeyboardEvent, PointerEvent, ReactNode, SyntheticEvent } from 'react'
import { classList } from '../components/css'
import { iconOf } from '../components/Icon'
import type { ViewProps } from '../components/Render'
import { later } from '../components/rendering'
import { DomEvent } from '../dom/DomEvent'
import { followPointer } from '../dom/drag/pointer'
import { isLegacy, isModern } from '../edition'
import { Html } from '../template/Html'
import type { Button } from './Button'

const INTENTS: Record<string, Intent> = { action: 'primary', confirm: 'success', decline: 'danger' }
const REPEAT_DELAY = 250
const REPEAT_INTERVAL = 50

export function ButtonView({ handle }: ViewProps<Button>): ReactNode {
  const hasArrow = handle.menu && handle.arrowVisible && handle.arrow
  const props = { ...handle.rootProps('e2r-button'), ...faceProps(handle), ...(handle.menu && menuProps(handle)) }
  if (hasArrow) props.endIcon = <CaretDown />
  if (!handle.href) return <BlueprintButton {...props} />
  return <AnchorButton {...props} href={handle.getHref()} target={handle.hrefTarget} />
}

type Look = Pick<ButtonProps, 'intent' | 'variant' | 'size' | 'disabled'>
type Face = Look & Pick<ButtonProps, 'icon' | 'endIcon' | 'text' | 'active' | 'alignText'> & HTMLAttributes<HTMLElement>

export function lookOf(handle: Button): Look {
  const uis = classList(handle.ui).flatMap(ui => ui.split('-'))
  const owner = handle.ownerCt
  const intent = uis.map(ui => INTENTS[ui]).find(Boolean)
  const isInBar = (owner?.isToolbar && owner.ui !== 'footer') || owner?.isButtonGroup || owner?.isHeader
  const isFlat = uis.includes('plain') || uis.includes('flat') || (isInBar && !intent)
  const size = handle.scale === 'large' ? 'large' : isLegacy || uis.includes('small') ? 'small' : 'medium'
  return { intent, size, variant: isFlat ? 'minimal' : 'solid', disabled: Boolean(handle.disabled) }
}

/** What a button shows and how it answers, apart from its menu. */
export function faceProps(handle: Button): Face {
  const uis = classList(handle.ui)
  const text = handle.text || handle.html || undefined
  const relay = (name: string) => (event: SyntheticEvent) => {
    const fire = (): void => void handle.fireEvent(name, handle, new DomEvent(event.nativeEvent))
    // React moves the focus while it commits.
    if (name === 'focus' || name === 'blur') later(fire)
    else fire()
  }
  const activate = (event: SyntheticEvent): void => handle.onClick(new DomEvent(event.nativeEvent))
  return {
    ...lookOf(handle),
    icon: iconOf(handle, isModern ? 'x-icon-el' : 'x-btn-icon-el') ?? (uis.includes('back') && <ChevronLeft />),
    endIcon: uis.includes('forward') && <ChevronRight />,
    text: (text || handle.badgeText || handle.$written) && (
      <>
        {handle.$written ? handle.renderContent() : <Html value={text} />}
        <Badge text={handle.badgeText} />
      </>
    ),
    active: Boolean(handle.pressed),
    alignText: ({ left: 'start', right: 'end' } as const)[handle.textAlign],
    tabIndex: handle.tabIndex ?? undefined,
    'aria-pressed': handle.enableToggle ? Boolean(handle.pressed) : undefined,
    'aria-label': handle.ariaLabel ?? (!text && typeof handle.tooltip === 'string' ? handle.tooltip : undefined),
    ...{ 'data-icon-align': handle.iconAlign, 'data-scale': handle.scale },
    [{ mousedown: 'onMouseDown', dblclick: 'onDoubleClick' }[handle.clickEvent] ?? 'onClick']: activate,
    onPointerDown: handle.repeat ? event => repeatWhileHeld(handle, event) : undefined,
    onMouseEnter: relay('mouseover'),
    onMouseLeave: relay('mouseout'),
    onFocus: relay('focus'),
    onBlur: relay('blur'),
  }
}

export function menuProps(handle: Button): HTMLAttributes<HTMLElement> {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown') return
    event.preventDefault()
    handle.showMenu().menu.focusItem?.('Home')
  }
  return { 'aria-haspopup': 'menu', 'aria-expanded': handle.hasVisibleMenu(), onKeyDown }
}

export function Badge({ text }: { text: unknown }): ReactNode {
  if (!text) return null
  return (
    <Tag round intent="danger" className="x-badge e2r-badge">
      <Html value={text} />
    </Tag>
  )
}

function repeatWhileHeld(handle: Button, press: PointerEvent): void {
  const again = (): void => {
    if (handle.destroyed || handle.disabled) return
    handle.onClick(new DomEvent(press.nativeEvent))
    timer = setTimeout(again, handle.repeat.interval ?? REPEAT_INTERVAL)
  }
  let timer = setTimeout(again, handle.repeat.delay ?? REPEAT_DELAY)
  followPointer(press, { end: () => clearTimeout(timer) })
}
