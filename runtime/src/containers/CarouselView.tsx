import type { PointerEvent, ReactNode } from 'react'
import { ContainerBody, Docked } from '../components/ContainerBody'
import { mergeStyles } from '../components/css'
import { trackDrag } from '../components/dragging'
import type { ViewProps } from '../components/Render'
import type { Carousel } from './Carousel'

const SWIPE_DISTANCE = 50

export function CarouselView({ handle }: ViewProps<Carousel>): ReactNode {
  const grid = handle.dockGrid()
  const root = handle.rootProps('e2r-container e2r-frame e2r-carousel')
  const onPointerDown = (press: PointerEvent): void => {
    const turn = (dx: number, dy: number): void => {
      const distance = handle.direction === 'vertical' ? dy : dx
      if (Math.abs(distance) > SWIPE_DISTANCE) handle[distance < 0 ? 'next' : 'previous']()
    }
    trackDrag(press, () => {}, turn)
  }
  return (
    <div {...root} style={mergeStyles(grid.frame, root.style)} data-direction={handle.direction} {...{ onPointerDown }}>
      <Docked handle={handle}>
        <ContainerBody handle={handle} style={grid.center} />
      </Docked>
      {handle.indicator && (
        <div className="x-carousel-indicator e2r-carousel-dots">
          {handle.getInnerItems().map((item, index) => (
            <button
              key={item.$key}
              aria-label={`Page ${index + 1}`}
              aria-current={item === handle.getActiveItem()}
              onClick={() => handle.setActiveItem(item)}
            />
          ))}
        </div>
      )}
    </div>
  )
}
