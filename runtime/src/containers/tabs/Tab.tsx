import { Classes } from '@blueprintjs/core'
import { SmallCross } from '@blueprintjs/icons'
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react'
import { Button } from '../../buttons/Button'
import { Badge } from '../../buttons/ButtonView'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { classes } from '../../components/css'
import { rove } from '../../components/focus'
import { iconOf } from '../../components/Icon'
import type { ViewProps } from '../../components/Render'
import { DomEvent } from '../../dom/DomEvent'
import { Html } from '../../template/Html'
import type { Foreign } from '../../types'

const config = { closable: false, active: false, card: null as Foreign }

export interface Tab extends Omit<Configured<typeof config>, 'setActive'> {}

/** The button that stands for one card of a tab panel. */
export class Tab extends Button {
  static {
    builtin(this, 'Ext.tab.Tab', {
      alternateClassName: 'Ext.Tab',
      xtype: 'tab',
      config,
      values: { $view: TabView, isTab: true, baseCls: 'x-tab', closeText: 'Close tab' },
      moot: ['rotation', 'tabPosition'],
    })
  }

  declare closeText: string

  initComponent(): void {
    this.text ??= (this as Foreign).title
    super.initComponent()
  }

  getTitle(): Foreign {
    return this.text
  }

  setTitle(title: Foreign): void {
    this.setText(title)
  }

  isActive(): boolean {
    return this.active
  }

  setActive(active: boolean): void {
    if (active === this.active) return
    this.active = active
    this.redraw()
    this.fireEvent(active ? 'activate' : 'deactivate', this)
  }

  onClick(event: Foreign): void {
    if (this.disabled) return
    super.onClick(event)
    this.ownerCt?.onTabClick?.(this)
  }

  onCloseClick(): void {
    if (!this.disabled && this.fireEvent('beforeclose', this)) this.ownerCt?.closeTab?.(this)
  }
}

function TabView({ handle }: ViewProps<Tab>): ReactNode {
  const { active, disabled, closable } = handle
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const list = event.currentTarget.closest('[role=tablist]')
    const tabs = [...(list?.querySelectorAll<HTMLElement>('[role=tab][aria-disabled=false]') ?? [])]
    const next = rove(
      event.key,
      tabs.filter(tab => tab.offsetParent),
      Boolean(handle.ownerCt?.vertical),
    )
    if (next) next.click()
    else if (event.key === 'Enter' || event.key === ' ') event.currentTarget.click()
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
