import { builtin, singleton } from '../class/define'
import { Observable } from '../class/Observable'
import type { Callback, Foreign } from '../types'

class HashHistoryClass extends Observable {
  static {
    builtin(this, 'Ext.util.History', {
      alternateClassName: 'Ext.History',
      values: { ready: false, hashbang: false, currentToken: null, fieldId: 'x-history-field', iframeId: null },
    })
  }

  declare ready: boolean
  declare hashbang: boolean
  declare currentToken: string | null
  /** The token that listeners were last told of. */
  declare announced: string

  init(onReady?: Callback, scope?: Foreign): void {
    if (!this.ready) {
      this.ready = true
      this.currentToken = this.announced = this.getHash()
      window.addEventListener('hashchange', () => {
        if (this.getHash() !== this.announced) this.handleStateChange(this.getHash())
      })
      this.fireEvent('ready', this)
    }
    onReady?.call(scope, this)
  }

  handleStateChange(token: string): void {
    this.currentToken = this.announced = token
    this.fireEvent('change', token)
  }

  getHash(): string {
    return window.location.hash.replace(this.hashbang ? /^#!?/ : /^#/, '')
  }

  setHash(token: string, replace?: boolean): void {
    const hash = String(token).replace(this.hashbang ? /^#?!?/ : /^#?/, this.hashbang ? '#!' : '#')
    if (replace) window.location.replace(new URL(hash, window.location.href))
    else window.location.hash = hash
    this.currentToken = token
  }

  getToken(): string {
    return this.ready ? this.currentToken! : this.getHash()
  }

  add(token: string, preventDuplicates?: boolean): boolean {
    if (preventDuplicates !== false && this.getToken() === token) return false
    this.setHash(token)
    return true
  }

  replace(token: string, preventDuplicates?: boolean): boolean {
    if (preventDuplicates !== false && this.getToken() === token) return false
    this.setHash(token, true)
    return true
  }

  back(): void {
    window.history.back()
  }

  forward(): void {
    window.history.forward()
  }
}

/** The browser's history, as tokens after the `#` of the address. */
export const HashHistory = /* @__PURE__ */ singleton(HashHistoryClass)
