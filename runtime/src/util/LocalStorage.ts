import { Base } from '../class/Base'
import { builtin } from '../class/define'
import type { Foreign, Options } from '../types'

const shared = new Map<string, LocalStorage>()

/** The part of the browser's storage whose keys start with one prefix. */
export class LocalStorage extends Base {
  static {
    builtin(this, 'Ext.util.LocalStorage', { values: { id: null, prefix: '', session: false } })
  }

  declare id: string
  declare prefix: string
  declare session: boolean

  static supported = true

  static get(given: string | Options): LocalStorage {
    const config = typeof given === 'string' ? { id: given } : given
    return shared.get(config.id) ?? new LocalStorage(config)
  }

  construct(config: Options): void {
    Object.assign(this, config)
    this.prefix ||= `${this.id}-`
    shared.set(this.id, this)
  }

  getKeys(): string[] {
    return Object.keys(storageOf(this))
      .filter(key => key.startsWith(this.prefix))
      .map(key => key.slice(this.prefix.length))
  }

  key(index: number): string | null {
    return this.getKeys()[index] ?? null
  }

  getItem(key: string): string | null {
    return storageOf(this).getItem(this.prefix + key)
  }

  setItem(key: string, value: Foreign): void {
    storageOf(this).setItem(this.prefix + key, value)
  }

  removeItem(key: string): void {
    storageOf(this).removeItem(this.prefix + key)
  }

  clear(): void {
    for (const key of this.getKeys()) this.removeItem(key)
  }

  /** Nothing is held open, so there is nothing to free. */
  release(): void {}

  /** Every write is stored at once. */
  save(): void {}
}

function storageOf({ session }: LocalStorage): Storage {
  return session ? sessionStorage : localStorage
}
