import { builtin } from '../class/define'
import { PlainObservable } from '../class/Observable'
import { isLegacy } from '../edition'
import { Json } from '../lang/Json'
import { Ajax } from '../net/Ajax'
import type { Callback, Foreign, Options } from '../types'
import type { Mask } from './Mask'

const RENDERERS: Record<string, (target: Foreign, text: string, request: Options) => void> = {
  html: (target, text) => target.setHtml(text),
  data: (target, text) => target.setData(Json.decode(text)),
  component(target, text, request) {
    if (request.removeAll) target.removeAll()
    target.add(Json.decode(text))
  },
}

/** Fills a component with HTML, template data or child components from a server. */
export class ComponentLoader extends PlainObservable {
  static {
    builtin(this, 'Ext.ComponentLoader', {
      values: {
        isLoader: true,
        target: null,
        url: null,
        params: null,
        baseParams: null,
        ajaxOptions: null,
        autoLoad: false,
        loadOnRender: false,
        loadMask: false,
        renderer: 'html',
        removeAll: false,
        success: null,
        failure: null,
        callback: null,
      },
      differs: 'Scripts in loaded HTML are not run.',
    })
  }

  declare target: Foreign
  declare url: string | null
  declare params: Options | null
  declare baseParams: Options | null
  declare ajaxOptions: Options | null
  declare autoLoad: Foreign
  declare loadOnRender: Foreign
  declare loadMask: Foreign
  declare renderer: string | Callback
  declare removeAll: boolean
  declare success: Callback | null
  declare failure: Callback | null
  declare callback: Callback | null
  declare scope: unknown
  declare active?: Foreign
  declare $mask?: Mask
  declare refreshTimer?: ReturnType<typeof setInterval>

  construct(config?: Options): void {
    Object.assign(this, config)
    super.construct()
    if (this.autoLoad) this.load(this.autoLoad)
  }

  getTarget(): Foreign {
    return this.target
  }

  setTarget(target: Foreign): void {
    if (target !== this.target) this.abort()
    this.target = target
  }

  load(given?: Foreign): void {
    const options: Options = typeof given === 'string' ? { url: given } : { ...given }
    const { url, renderer, removeAll, loadMask, success, failure, callback, scope = this } = this
    const request: Options = { url, renderer, removeAll, loadMask, success, failure, callback, scope, ...options }
    const params =
      typeof options.params === 'string' ? options.params : { ...this.params, ...options.params, ...this.baseParams }
    this.abort()
    if (this.fireEvent('beforeload', this, options) === false) return
    if (isLegacy) this.url = request.url
    if (request.loadMask) this.$mask = this.target.setLoading(request.loadMask)
    this.active = Ajax.request({
      ...this.ajaxOptions,
      ...options.ajaxOptions,
      ...(options.method && { method: options.method }),
      url: request.url,
      params,
      callback: (_: unknown, ok: boolean, response: Foreign) => finish(this, request, ok, response),
    })
  }

  /** Ext 3's name for `load`. */
  update(given: Foreign): void {
    this.load(given)
  }

  refresh(): void {
    this.load()
  }

  isLoading(): boolean {
    return Boolean(this.active)
  }

  abort(): void {
    if (this.active) Ajax.abort(this.active)
    endRequest(this)
  }

  startAutoRefresh(interval: number, options?: Options): void {
    this.stopAutoRefresh()
    this.refreshTimer = setInterval(() => this.load(options), interval)
  }

  stopAutoRefresh(): void {
    clearInterval(this.refreshTimer)
    this.refreshTimer = undefined
  }

  isAutoRefreshing(): boolean {
    return this.refreshTimer !== undefined
  }

  destroy(): void {
    this.stopAutoRefresh()
    this.abort()
    super.destroy()
  }
}

function endRequest(loader: ComponentLoader): void {
  loader.$mask?.hide()
  loader.active = loader.$mask = undefined
}

function finish(loader: ComponentLoader, request: Options, arrived: boolean, response: Foreign): void {
  const { target } = loader
  const { renderer, scope } = request
  endRequest(loader)
  if (target.destroyed || response.aborted) return
  const render = (): unknown =>
    typeof renderer === 'string'
      ? RENDERERS[renderer](target, response.responseText, request)
      : renderer.call(request.rendererScope ?? loader, loader, response, request)
  const ok = arrived && render() !== false
  request[ok ? 'success' : 'failure']?.call(scope, loader, response, request)
  loader.fireEvent(ok ? 'load' : 'exception', loader, response, request)
  request.callback?.call(scope, isLegacy ? target.getTargetEl() : loader, ok, response, request)
}
