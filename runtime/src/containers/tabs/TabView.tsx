import { Classes } from '@blueprintjs/core'
import { SmallCross } from '@blueprintjs/icons'
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react'
import { Badge } from '../../buttons/ButtonView'
import { classes } from '../../components/css'
import { rove } from '../../components/focus'
import { iconOf } from '../../components/Icon'
import type { ViewProps } from '../../components/Render'
import { DomEvent } from '../../dom/DomEvent'
import { Html } from '../../template/Html'
import type { Tab } from './Tab'

export function TabView({ handle }: ViewProps<Tab>): ReactNode {
  const { active, disabled, closable } = handle
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const list = event.currentTarget.closest('[role=tablist]')
    const tabs = [...(list?.querySelectorAll<HTMLElement>('[role=tab][aria-disabled=false]') ?? [])]
    const next = rove(
      event.key,
      tabs.filter(tab => tab.offsetParent),
      Boolean(handle.ownerCt?.vertical),
    )
    if (next) {
      if (handle.ownerCt.activateOnFocus !== false) next.click()
    } else if (event.key === 'Enter' || event.key === ' ') event.currentTarget.click()
    else if (event.key === 'Delete' && closable) handle.onCloseClick()
    else return
    event.preventDefault()
  }
  const onClose = (event: MouseEvent): void => {
    event.stopPropagation()
    handle.onCloseClick()
  }
  return (
    <div
      {...handle.rootProps(classes('e2r-tab', Classes.TAB, active && 'x-tab-active x-active'))}
      role="tab"
      aria-selected={active}
      aria-disabled={Boolean(disabled)}
      aria-controls={handle.card?.id}
      data-icon-align={handle.iconAlign}
      tabIndex={active ? 0 : -1}
      onClick={event => handle.onClick(new DomEvent(event.nativeEvent))}
      onKeyDown={onKeyDown}
    >
      {iconOf(handle, 'x-tab-icon-el')}
      <span className="x-tab-inner">
        <Html value={handle.text} />
      </span>
      <Badge text={handle.badgeText} />
      {closable && <SmallCross className="x-tab-close-btn" aria-label={handle.closeText} onClick={onClose} />}
    </div>
  )
}
