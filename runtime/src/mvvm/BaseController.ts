import { Router } from '../app/Router'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Foreign, Options } from '../types'
import { subscribe, unsubscribe } from './domains'

const config = {
  id: null as string | null,
  routes: null as Options | null,
  before: null as Options | null,
  active: true,
}

let lastId = 0

export interface BaseController extends Configured<typeof config> {}

/** What global controllers and ViewControllers share: `control`, `listen` and `routes`. */
export class BaseController extends Observable {
  static {
    builtin(this, 'Ext.app.BaseController', {
      config: {
        ...config,
        // These two are methods as well, so their values are kept under other names.
        control: { $value: null, backing: '_control' },
        listen: { $value: null, backing: '_listen' },
      },
      values: { isController: true },
    })
  }

  construct(config?: Options): void {
    super.construct(config)
    this.id ??= `controller-${++lastId}`
  }

  /** Listens to components: `{ selector: { event: handler } }`, or a selector and its listeners. */
  control(selectors: Foreign, listeners?: Options): void {
    this.listen({ component: typeof selectors === 'string' ? { [selectors]: listeners } : selectors })
  }

  /** Listens to `{ domain: { selector: { event: handler } } }`. */
  listen(domains: Options): void {
    for (const [domain, selectors] of Object.entries(domains)) subscribe(this, domain, selectors)
  }

  updateControl(selectors: Options | null): void {
    if (selectors) this.control(selectors)
  }

  updateListen(domains: Options | null): void {
    if (domains) this.listen(domains)
  }

  updateRoutes(routes: Options | null): void {
    Router.disconnect(this)
    for (const [url, route] of Object.entries(routes ?? {})) Router.connect(url, route, this)
  }

  redirectTo(token: Foreign, options?: boolean | Options): boolean {
    return Router.redirect(token, options)
  }

  isActive(): boolean {
    return this.getActive()
  }

  activate(): void {
    this.setActive(true)
  }

  deactivate(): void {
    this.setActive(false)
  }

  destroy(): void {
    unsubscribe(this)
    Router.disconnect(this)
    super.destroy()
  }
}
