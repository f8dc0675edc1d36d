import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Callback, Foreign } from '../types'

/** The events and the API of a history of route tokens. Each platform's `HashHistory` knows where they are kept. */
export abstract class TokenHistory extends Observable {
  static {
    builtin(this as Foreign, 'Ext.util.TokenHistory', { values: { ready: false, currentToken: null } })
  }

  declare ready: boolean
  declare currentToken: string | null
  /** The token that listeners were last told of. */
  declare announced: string

  abstract getHash(): string
  abstract setHash(token: string, replace?: boolean): void

  /** Starts to follow the user's moves through the history. */
  protected abstract startUp(): void

  init(onReady?: Callback, scope?: Foreign): void {
    if (!this.ready) {
      this.ready = true
      this.currentToken = this.announced = this.getHash()
      this.startUp()
      this.fireEvent('ready', this)
    }
    onReady?.call(scope, this)
  }

  announceIfChanged(): void {
    if (this.ready && this.getHash() !== this.announced) this.handleStateChange(this.getHash())
  }

  handleStateChange(token: string): void {
    this.currentToken = this.announced = token
    this.fireEvent('change', token)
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
}
