import { Classes } from '@blueprintjs/core'
import type { KeyboardEvent, ReactNode } from 'react'
import { classes } from '../components/css'
import type { ViewProps } from '../components/Render'
import { PanelView } from '../containers/PanelView'
import { DomEvent } from '../dom/DomEvent'
import type { FloatingWindow } from './FloatingWindow'

export function WindowView({ handle }: ViewProps<FloatingWindow>): ReactNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return
    event.preventDefault()
    handle.onEsc(new DomEvent(event.nativeEvent))
  }
  return (
    <PanelView
      handle={handle}
      className={classes('e2r-window', Classes.ELEVATION_4, handle.draggable && 'e2r-draggable')}
      role="dialog"
      aria-modal={Boolean(handle.modal)}
      aria-labelledby={handle.header?.title?.id}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    />
  )
}
