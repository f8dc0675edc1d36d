import './panels.css'
import type { HTMLAttributes, KeyboardEvent, ReactNode } from 'react'
import { ContainerBody, Docked } from '../components/ContainerBody'
import { classes, mergeStyles } from '../components/css'
import type { ViewProps } from '../components/Render'
import { DomEvent } from '../dom/DomEvent'
import { isLegacy } from '../edition'
import type { Panel } from './Panel'

/** The views of windows and tips pass on attributes of their own. */
export function PanelView({ handle, className, ...rest }: ViewProps<Panel> & HTMLAttributes<HTMLElement>): ReactNode {
  const { $content: Content } = handle
  const grid = handle.dockGrid()
  const isPlain = handle.unstyled || handle.baseCls === 'x-plain'
  const hasBorder = !isPlain && (handle.frame || (handle.border ?? isLegacy))
  const root = handle.rootProps(
    classes(
      'e2r-frame',
      !isPlain && 'e2r-panel',
      hasBorder && 'e2r-bordered',
      handle.frame && 'x-panel-framed',
      className,
    ),
  )
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const isInField = event.key === 'Enter' && event.target instanceof HTMLInputElement && !event.defaultPrevented
    if (isInField && typeof handle.defaultButton === 'string') handle.onEnterKey(new DomEvent(event.nativeEvent))
    rest.onKeyDown?.(event)
  }
  return (
    <div {...root} {...rest} style={mergeStyles(grid.frame, root.style)} onKeyDown={onKeyDown}>
      <Docked handle={handle}>
        <ContainerBody handle={handle} className={Content && 'e2r-content-body'} style={grid.center}>
          {Content && <Content handle={handle} />}
        </ContainerBody>
      </Docked>
    </div>
  )
}
