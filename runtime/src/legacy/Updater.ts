import { builtin } from '../class/define'
import { PlainObservable } from '../class/Observable'
import { getElement } from '../dom/DomElement'
import { Ajax } from '../net/Ajax'
import type { Callback, Foreign, Options } from '../types'

const defaults = {
  timeout: 30,
  loadScripts: false,
  disableCaching: false,
  showLoadIndicator: true,
  indicatorText: '<div class="loading-indicator">Loading...</div>',
}

type Defaults = typeof defaults

export interface Updater extends Defaults {}

const htmlRenderer = {
  render(element: Foreign, response: Options, updater: Updater): void {
    element.update(response.responseText, updater.loadScripts)
  },
}

/** Fills an element with HTML from a server. */
export class Updater extends PlainObservable {
  static {
    builtin(this, 'Ext.Updater', {
      alternateClassName: 'Ext.UpdateManager',
      values: { defaultUrl: null, renderer: htmlRenderer },
    })
  }

  static defaults = defaults

  declare el: Foreign
  declare defaultUrl: Foreign
  declare renderer: { render: Callback }
  declare transaction?: Foreign
  declare $timer?: ReturnType<typeof setInterval>

  construct(element: Foreign): void {
    Object.assign(this, Updater.defaults, { el: getElement(element) })
    super.construct()
  }

  getEl(): Foreign {
    return this.el
  }

  /** `given` is an address, a function that returns one, or the options of a request. */
  update(given: Foreign, params?: Foreign, callback?: Callback, discardUrl?: boolean): void {
    const options: Options = typeof given === 'object' ? given : { url: given, params, callback, discardUrl }
    if (this.fireEvent('beforeupdate', this.el, options.url, options.params) === false) return
    if (!options.discardUrl) this.defaultUrl = options.url
    if (options.text) this.indicatorText = `<div class="loading-indicator">${options.text}</div>`
    this.loadScripts = options.scripts ?? this.loadScripts
    this.showLoading()
    this.transaction = Ajax.request({
      ...options,
      timeout: 1000 * (options.timeout ?? this.timeout),
      disableCaching: options.nocache ?? this.disableCaching,
      callback: (_: unknown, succeeded: boolean, response: Options) => {
        this.transaction = undefined
        if (succeeded) this.renderer.render(this.el, response, this)
        this.fireEvent(succeeded ? 'update' : 'failure', this.el, response)
        options.callback?.call(options.scope, this.el, succeeded, response, options)
      },
    })
  }

  /** Sends a form, to `url` or else to its action, and shows the reply. */
  formUpdate(form: Foreign, url?: string, reset?: boolean, callback?: Callback): void {
    const node = getElement(form)!.dom as HTMLFormElement
    const done: Callback = (element, succeeded, ...rest) => {
      if (succeeded && reset) node.reset()
      callback?.(element, succeeded, ...rest)
    }
    this.update({ form: node, url: url ?? node.action, discardUrl: true, callback: done })
  }

  refresh(callback?: Callback): void {
    if (this.defaultUrl) this.update(this.defaultUrl, undefined, callback, true)
  }

  /** `interval` is in seconds. */
  startAutoRefresh(interval: number, url?: Foreign, params?: Foreign, callback?: Callback, now?: boolean): void {
    const run = (): void => this.update(url ?? this.defaultUrl, params, callback, true)
    this.stopAutoRefresh()
    this.$timer = setInterval(run, interval * 1000)
    if (now) run()
  }

  stopAutoRefresh(): void {
    clearInterval(this.$timer)
    this.$timer = undefined
  }

  isAutoRefreshing(): boolean {
    return this.$timer !== undefined
  }

  showLoading(): void {
    if (this.showLoadIndicator) this.el.update(this.indicatorText)
  }

  abort(): void {
    if (this.transaction) Ajax.abort(this.transaction)
  }

  isUpdating(): boolean {
    return Boolean(this.transaction)
  }

  setDefaultUrl(url: Foreign): void {
    this.defaultUrl = url
  }

  getDefaultRenderer(): { render: Callback } {
    return htmlRenderer
  }

  getRenderer(): { render: Callback } {
    return this.renderer
  }

  setRenderer(renderer: { render: Callback }): void {
    this.renderer = renderer
  }
}
