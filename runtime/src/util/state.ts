// Where an application keeps state between visits.
import { builtin } from '../class/define'
import { PlainObservable } from '../class/Observable'
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import { readCookies, writeCookie } from './Cookies'
import { LocalStorage } from './LocalStorage'
import { decodeState, encodeState } from './stateCodec'

const WEEK = 7 * 24 * 60 * 60 * 1000

/** Keeps state in memory. Subclasses also store it. */
export class StateProvider extends PlainObservable {
  static {
    builtin(this, 'Ext.state.Provider', { values: { prefix: isLegacy ? 'ys-' : 'ext-' } })
  }

  declare prefix: string
  declare state: Options

  construct(config?: Options): void {
    Object.assign(this, config, { state: {} })
    super.construct()
  }

  get(name: string, fallback?: unknown): Foreign {
    return this.state[name] === undefined ? fallback : this.state[name]
  }

  set(name: string, value: unknown): void {
    this.state[name] = value
    this.fireEvent('statechange', this, name, value)
  }

  clear(name: string): void {
    delete this.state[name]
    this.fireEvent('statechange', this, name, null)
  }

  encodeValue(value: unknown): string {
    return encodeState(value)
  }

  decodeValue(text: string): Foreign {
    return decodeState(text)
  }
}

export class CookieProvider extends StateProvider {
  static {
    builtin(this, 'Ext.state.CookieProvider', { values: { path: '/', expires: null, domain: null, secure: false } })
  }

  declare path: string
  declare expires: Date | null
  declare domain: string | null
  declare secure: boolean

  construct(config?: Options): void {
    this.expires = new Date(Date.now() + WEEK)
    super.construct(config)
    this.state = this.readCookies()
  }

  set(name: string, value: unknown): void {
    if (value == null) return this.clear(name)
    this.setCookie(name, value)
    super.set(name, value)
  }

  clear(name: string): void {
    this.clearCookie(name)
    super.clear(name)
  }

  readCookies(): Options {
    const own = [...readCookies()].filter(([name]) => name.startsWith(this.prefix))
    return Object.fromEntries(own.map(([name, text]) => [name.slice(this.prefix.length), this.decodeValue(text)]))
  }

  setCookie(name: string, value: unknown): void {
    writeCookie(this.prefix + name, this.encodeValue(value), this.expires, this.path, this.domain, this.secure)
  }

  clearCookie(name: string): void {
    writeCookie(this.prefix + name, '', new Date(0), this.path, this.domain, this.secure)
  }
}

export class LocalStorageProvider extends StateProvider {
  static {
    builtin(this, 'Ext.state.LocalStorageProvider', { alias: 'state.localstorage' })
  }

  declare store: LocalStorage

  construct(config?: Options): void {
    super.construct(config)
    this.store = new LocalStorage({ id: this.prefix, prefix: this.prefix })
    for (const name of this.store.getKeys()) this.state[name] = this.decodeValue(this.store.getItem(name)!)
  }

  set(name: string, value: unknown): void {
    this.clear(name)
    if (value == null) return
    this.store.setItem(name, this.encodeValue(value))
    super.set(name, value)
  }

  clear(name: string): void {
    this.store.removeItem(name)
    super.clear(name)
  }
}

export const StateManager = {
  provider: new StateProvider(),
  getProvider: (): Foreign => StateManager.provider,
  get: (name: string, fallback?: unknown): Foreign => StateManager.provider.get(name, fallback),
  set: (name: string, value: unknown): void => StateManager.provider.set(name, value),
  clear: (name: string): void => StateManager.provider.clear(name),

  setProvider(provider: StateProvider): void {
    StateManager.provider = provider
  },
}
