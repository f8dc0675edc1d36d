import { builtin } from '../class/define'
import { createOwned } from '../components/children'
import { byToolkit, type Side } from '../components/configs'
import { Container } from '../components/Container'
import { OPPOSITES } from '../components/sides'
import { isModern } from '../edition'
import { onPageResize, pageBody, pageSize } from '../env/page'
import { CardLayout } from '../layout/CardLayout'
import type { Foreign, Options } from '../types'
import { Panel } from './Panel'

/** The modern toolkit's one viewport. It enters the page when it first has something to show. */
export class PageViewport extends Container {
  static {
    builtin(this, 'Ext.viewport.Default', {
      values: {
        $defaultLayout: { type: CardLayout },
        isViewport: true,
        id: byToolkit('e2r-page', 'ext-viewport'),
        xtypesMap: { viewport: isModern, container: true, component: true },
        componentCls: 'x-viewport e2r-viewport',
      },
    })
  }

  declare menus?: Partial<Record<Side, Foreign>>

  add(...args: Foreign[]): Foreign {
    const added = super.add(...args)
    this.render(pageBody())
    return added
  }

  setMasked(masked: Foreign): this {
    return super.setMasked(masked).render(pageBody())
  }

  onRender(): void {
    let orientation = this.getOrientation()
    onPageResize(() => {
      if (orientation === this.getOrientation()) return
      orientation = this.getOrientation()
      this.fireEvent('orientationchange', this, orientation, pageSize().width, pageSize().height)
    })
  }

  getOrientation(): string {
    return pageSize().height > pageSize().width ? 'portrait' : 'landscape'
  }

  getWindowWidth(): number {
    return pageSize().width
  }

  getWindowHeight(): number {
    return pageSize().height
  }

  getSize(): Foreign {
    return pageSize()
  }

  getMenus(): Partial<Record<Side, Foreign>> {
    return (this.menus ??= {})
  }

  /** Keeps a component ready to cover one side of the page. */
  setMenu(given: Foreign, { side = given.side ?? 'left' }: Options = {}): Foreign {
    const menu = createOwned(this, given, Panel)
    const edges = { top: 0, right: 0, bottom: 0, left: 0 }
    Object.assign(menu, edges, { [OPPOSITES[side as Side]]: null, centered: false, floated: true, hidden: true })
    Object.assign(menu, { modal: true, hideOnMaskTap: true })
    return (this.getMenus()[side as Side] = menu)
  }

  removeMenu(side: Side): void {
    this.hideMenu(side)
    delete this.getMenus()[side]
  }

  showMenu(side: Side): void {
    this.hideOtherMenus(side)
    this.getMenus()[side]?.show()
  }

  hideMenu(side: Side): void {
    this.getMenus()[side]?.hide()
  }

  toggleMenu(side: Side): void {
    if (this.getMenus()[side]?.isHidden()) this.showMenu(side)
    else this.hideMenu(side)
  }

  hideOtherMenus(side?: Side): void {
    for (const other of Object.keys(this.getMenus())) if (other !== side) this.hideMenu(other as Side)
  }

  hideAllMenus(): void {
    this.hideOtherMenus()
  }
}

/** `Ext.Viewport` of the modern toolkit. The classic one has no such instance. */
export const pageViewport: PageViewport = isModern ? new PageViewport() : PageViewport.prototype
