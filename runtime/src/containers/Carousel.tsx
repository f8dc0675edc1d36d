import './carousel.css'
import type { PointerEvent, ReactNode } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Container } from '../components/Container'
import { ContainerBody, Docked } from '../components/ContainerBody'
import { mergeStyles } from '../components/css'
import { trackDrag } from '../components/dragging'
import type { ViewProps } from '../components/Render'
import { CardLayout } from '../layout/CardLayout'
import type { Foreign } from '../types'

const config = { direction: 'horizontal', indicator: true as Foreign }

const SWIPE_DISTANCE = 50

export interface Carousel extends Configured<typeof config> {}

/** Cards that the user swipes through. */
export class Carousel extends Container {
  static {
    builtin(this, 'Ext.carousel.Carousel', {
      alternateClassName: 'Ext.Carousel',
      xtype: 'carousel',
      config,
      values: { $view: CarouselView, $defaultLayout: { type: CardLayout }, baseCls: 'x-carousel' },
      moot: ['animation', 'directionLock', 'bufferSize', 'itemLength'],
    })
  }

  getActiveIndex(): number {
    return this.innerIndexOf(this.getActiveItem())
  }

  getMaxItemIndex(): number {
    return this.getInnerItems().length - 1
  }

  next(): this {
    this.setActiveItem(this.getActiveIndex() + 1)
    return this
  }

  previous(): this {
    this.setActiveItem(this.getActiveIndex() - 1)
    return this
  }
}

function CarouselView({ handle }: ViewProps<Carousel>): ReactNode {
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
