import { Classes } from '@blueprintjs/core'
import { CaretRight, Dot, SmallSquare, Tick } from '@blueprintjs/icons'
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react'
import { classes } from '../components/css'
import { iconOf } from '../components/Icon'
import type { ViewProps } from '../components/Render'
import { DomEvent } from '../dom/DomEvent'
import { Html } from '../template/Html'
import type { MenuItem } from './MenuItem'

export function MenuItemView({ handle }: ViewProps<MenuItem & { checked?: boolean; group?: string }>): ReactNode {
  const { checked, group, disabled, parentMenu, menu } = handle
  const href = disabled || handle.href === '#' ? undefined : (handle.href ?? undefined)
  const mark = checked && (group ? <Dot /> : <Tick />)
  const icon = iconOf(handle, 'x-menu-item-icon')
  const onClick = (event: MouseEvent): void => {
    const domEvent = new DomEvent(event.nativeEvent)
    if (parentMenu?.isMenu) parentMenu.onItemClick(handle, domEvent)
    else handle.onClick(domEvent)
  }
  const enter = (): void => {
    parentMenu?.activateItem?.(handle)
    handle.expandMenu()
  }
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (menu && (event.key === 'ArrowRight' || event.key === 'Enter')) {
      enter()
      menu.focusItem?.('Home')
    } else if (event.key === 'Enter' || event.key === ' ') event.currentTarget.click()
    else return
    event.preventDefault()
  }
  const names = classes(Classes.MENU_ITEM, disabled && Classes.DISABLED, handle.separator && 'e2r-menu-section')
  return (
    <a
      {...handle.rootProps(classes(names, checked && 'x-menu-item-checked'))}
      role={checked === undefined ? 'menuitem' : group ? 'menuitemradio' : 'menuitemcheckbox'}
      aria-checked={checked}
      aria-disabled={disabled || undefined}
      aria-haspopup={menu ? 'menu' : undefined}
      href={href}
      target={(href && (handle.hrefTarget ?? handle.target)) || undefined}
      tabIndex={-1}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onMouseEnter={enter}
    >
      {(checked !== undefined || icon || !parentMenu?.plain) && (
        <span className="e2r-menu-icon">{mark || icon || (checked === false && !group && <SmallSquare />)}</span>
      )}
      <span className={classes('x-menu-item-text', Classes.FILL, Classes.TEXT_OVERFLOW_ELLIPSIS)}>
        <Html value={handle.text ?? handle.html} />
      </span>
      {menu && <CaretRight className={Classes.MENU_SUBMENU_ICON} />}
    </a>
  )
}

export function MenuTextView({ handle }: ViewProps<MenuItem>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-menu-text')}>
      <Html value={handle.text} />
    </div>
  )
}

export function MenuSeparatorView({ handle }: ViewProps<MenuItem>): ReactNode {
  return <div {...handle.rootProps(Classes.MENU_DIVIDER)} role="separator" />
}
