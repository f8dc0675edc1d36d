import './menus.css'
import { Classes } from '@blueprintjs/core'
import type { KeyboardEvent, ReactNode } from 'react'
import { ContainerBody, Docked } from '../components/ContainerBody'
import { classes, mergeStyles } from '../components/css'
import type { ViewProps } from '../components/Render'
import { DomEvent } from '../dom/DomEvent'
import type { Menu } from './Menu'

export function MenuView({ handle }: ViewProps<Menu>): ReactNode {
  const grid = handle.dockGrid()
  const isFloating = handle.isFloating()
  const root = handle.rootProps(classes('e2r-frame e2r-menu', isFloating && Classes.ELEVATION_3))
  const onKeyDown = (event: KeyboardEvent): void => {
    const isTyping = event.target instanceof HTMLInputElement
    const closes = event.key === 'Escape' || (!isTyping && event.key === (handle.parentItem ? 'ArrowLeft' : 'Tab'))
    if (closes && isFloating) handle.hide()
    else if (isTyping || !handle.focusItem(event.key)) return
    event.preventDefault()
  }
  return (
    <div
      {...root}
      style={mergeStyles(grid.frame, root.style)}
      role="menu"
      tabIndex={isFloating ? -1 : 0}
      onKeyDown={onKeyDown}
      onMouseEnter={event => handle.fireEvent('mouseenter', handle, new DomEvent(event.nativeEvent))}
      onMouseLeave={event => handle.fireEvent('mouseleave', handle, new DomEvent(event.nativeEvent))}
    >
      <Docked handle={handle}>
        <ContainerBody handle={handle} className={Classes.MENU} style={grid.center} />
      </Docked>
    </div>
  )
}
