import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { isPlainObject } from '../class/plain'
import { Container } from '../components/Container'
import { CardLayout } from '../layout/CardLayout'
import type { Foreign } from '../types'
import { TitleBar } from './TitleBar'

const config = { navigationBar: {} as Foreign, defaultBackButtonText: 'Back', useTitleForBackButtonText: false }

export interface NavigationView extends Configured<typeof config> {}

/** A stack of views, with a bar that shows the top one's title and leads back. */
export class NavigationView extends Container {
  static {
    builtin(this, 'Ext.navigation.View', {
      alternateClassName: 'Ext.NavigationView',
      xtype: 'navigationview',
      config,
      values: { $defaultLayout: { type: CardLayout }, baseCls: 'x-navigationview' },
    })
  }

  declare $backButton?: Foreign

  initComponent(): void {
    const given = this.navigationBar
    this.navigationBar = null
    super.initComponent()
    if (given) this.navigationBar = addBar(this, isPlainObject(given) ? given : {})
    this.setActiveItem(this.getInnerItems().at(-1))
    showStack(this)
  }

  push(view: Foreign): Foreign {
    return this.add(view)
  }

  /** Takes a number of views, or the view or selector to go back to. Returns the view that is then on top. */
  pop(until: Foreign = 1): Foreign {
    const views = this.getInnerItems()
    const target = views.findLastIndex(view => view === until || (typeof until === 'string' && view.is(until)))
    const kept = typeof until === 'number' ? Math.max(1, views.length - until) : target + 1
    if (!kept || kept >= views.length) return undefined
    for (const view of views.slice(kept, -1)) this.remove(view)
    const top = views.at(-1)
    const index = this.indexOf(top)
    this.setActiveItem(views[kept - 1])
    this.remove(top)
    this.fireEvent('pop', this, top, index)
    return this.getActiveItem()
  }

  reset(): Foreign {
    return this.pop(this.getInnerItems().length)
  }

  getPreviousItem(): Foreign {
    return this.getInnerItems().at(-2)
  }

  onBackButtonTap(): void {
    this.pop()
    this.fireEvent('back', this)
  }

  onItemAdd(view: Foreign, index: number): void {
    if (!view.isInnerItem()) return super.onItemAdd(view, index)
    if (view.isPanel) view.setHeader(false)
    if (!this.initialized) return
    this.setActiveItem(view)
    showStack(this)
    this.fireEvent('push', this, view, index)
  }

  onItemRemove(view: Foreign, index: number, destroying?: boolean): void {
    super.onItemRemove(view, index, destroying)
    showStack(this)
  }
}

function addBar(stack: NavigationView, { backButton, ...given }: Foreign): Foreign {
  const bar = stack.insert(0, { xtype: TitleBar, docked: 'top', ...given })
  const handler = (): void => void (bar.fireEvent('back', bar) && stack.onBackButtonTap())
  stack.$backButton = bar.insert(0, { ui: 'back', hidden: true, handler, ...backButton })
  bar.getBackButton = () => stack.$backButton
  return bar
}

function showStack(stack: NavigationView): void {
  const [top, previous] = stack.getInnerItems().reverse()
  const titleOf = (view: Foreign): Foreign => view?.getTitle?.() ?? view?.title
  const text = (stack.useTitleForBackButtonText && titleOf(previous)) || stack.defaultBackButtonText
  stack.navigationBar?.setTitle(titleOf(top) ?? '')
  stack.$backButton?.setConfig({ hidden: !previous, text })
}
