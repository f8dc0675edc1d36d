import { BackHandler, Linking } from 'react-native'
import { builtin, singleton } from '../class/define'
import { Observable } from '../class/Observable'
import type { Callback, Foreign } from '../types'

const tokenOf = (address: string): string => address.replace(/^[^#]*(#!?)?/, '')

let tokens = ['']
let position = 0

class HashHistoryClass extends Observable {
  static {
    builtin(this, 'Ext.util.History', {
      alternateClassName: 'Ext.History',
      values: { ready: false },
      moot: ['hashbang'],
    })
  }

  declare ready: boolean
  declare hashbang?: boolean
  /** The token that listeners were last told of. */
  declare announced: string

  get currentToken(): string {
    return tokens[position]
  }

  /** Takes the first token from the link that opened the application. */
  startAt(link: string | null): void {
    tokens = [tokenOf(link ?? '')]
  }

  init(onReady?: Callback, scope?: Foreign): void {
    if (!this.ready) {
      this.ready = true
      this.announced = this.currentToken
      Linking.addEventListener('url', ({ url }) => this.add(tokenOf(url)))
      // With nothing to go back to, Android leaves the application.
      BackHandler.addEventListener('hardwareBackPress', () => moveTo(position - 1))
      this.fireEvent('ready', this)
    }
    onReady?.call(scope, this)
  }

  handleStateChange(token: string): void {
    this.announced = token
    this.fireEvent('change', token)
  }

  getHash(): string {
    return this.currentToken
  }

  getToken(): string {
    return this.currentToken
  }

  setHash(given: string, replace?: boolean): void {
    const token = String(given).replace(/^#!?/, '')
    if (token === this.currentToken) return
    if (replace) tokens[position] = token
    else tokens = [...tokens.slice(0, position + 1), token]
    moveTo(replace ? position : position + 1)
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
    moveTo(position - 1)
  }

  forward(): void {
    moveTo(position + 1)
  }
}

/** The history of routes, kept in memory. Links into the application add to it, and Android's back button walks it. */
export const HashHistory = singleton(HashHistoryClass)

function moveTo(index: number): boolean {
  if (index < 0 || index >= tokens.length) return false
  position = index
  // A browser, too, tells of the change only after the code that made it has finished.
  setTimeout(() => {
    if (HashHistory.ready && tokens[position] !== HashHistory.announced) HashHistory.handleStateChange(tokens[position])
  })
  return true
}
