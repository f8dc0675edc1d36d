import { BackHandler, Linking } from 'react-native'
import { builtin, singleton } from '../class/define'
import { TokenHistory } from './TokenHistory'

const tokenOf = (address: string): string => address.replace(/^[^#]*(#!?)?/, '')

let tokens = ['']
let position = 0

class HashHistoryClass extends TokenHistory {
  static {
    builtin(this, 'Ext.util.History', {
      alternateClassName: 'Ext.History',
      moot: ['hashbang'],
    })
  }

  declare hashbang?: boolean

  /** Takes the first token from the link that opened the application. */
  startAt(link: string | null): void {
    tokens = [tokenOf(link ?? '')]
    this.currentToken = tokens[0]
  }

  protected startUp(): void {
    Linking.addEventListener('url', ({ url }) => this.add(tokenOf(url)))
    // With nothing to go back to, Android leaves the application.
    BackHandler.addEventListener('hardwareBackPress', () => moveTo(position - 1))
  }

  getHash(): string {
    return tokens[position]
  }

  setHash(given: string, replace?: boolean): void {
    const token = String(given).replace(/^#!?/, '')
    if (token === this.getHash()) return
    if (replace) tokens[position] = token
    else tokens = [...tokens.slice(0, position + 1), token]
    moveTo(replace ? position : position + 1)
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
  HashHistory.currentToken = tokens[position]
  // A browser, too, tells of the change only after the code that made it has finished.
  setTimeout(() => HashHistory.announceIfChanged())
  return true
}
