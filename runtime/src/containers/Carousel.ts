import './carousel.css'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Container } from '../components/Container'
import { CardLayout } from '../layout/CardLayout'
import type { Foreign } from '../types'
import { CarouselView } from './CarouselView'

const config = { direction: 'horizontal', indicator: true as Foreign }

export interface Carousel extends Configured<typeof config> {}

/** Cards that the user swipes through. */
export class Carousel extends Container {
  static {
    builtin(this, 'Ext.carousel.Carousel', {
      alternateClassName: 'Ext.Carousel',
      xtype: 'carousel',
      config,
      values: { $view: CarouselView, $defaultLayout: { type: CardLayout }, baseCls: 'x-carousel' },
      moot: ['animation', 'directionLock', 'bufferSize'],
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
