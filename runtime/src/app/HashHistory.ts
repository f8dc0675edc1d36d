import { builtin, singleton } from '../class/define'
import { TokenHistory } from './TokenHistory'

class HashHistoryClass extends TokenHistory {
  static {
    builtin(this, 'Ext.util.History', {
      alternateClassName: 'Ext.History',
      values: { hashbang: false, fieldId: 'x-history-field', iframeId: null },
    })
  }

  declare hashbang: boolean

  protected startUp(): void {
    window.addEventListener('hashchange', () => this.announceIfChanged())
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

  back(): void {
    window.history.back()
  }

  forward(): void {
    window.history.forward()
  }
}

/** The browser's history, as tokens after the `#` of the address. */
export const HashHistory = /* @__PURE__ */ singleton(HashHistoryClass)
