// Web storage answers at once and the device's does not, so the entries are kept in memory and written behind.
import AsyncStorage from '@react-native-async-storage/async-storage'

const PREFIX = 'e2r:'

type Persist = (key: string, value: string | null) => void

/** As in a browser, the entries are the object's own properties. */
export function memoryStorage(persist?: Persist): Storage {
  const entries: Record<string, string> = Object.create(null)
  const methods = {
    get length(): number {
      return Object.keys(entries).length
    },
    key: (index: number): string | null => Object.keys(entries)[index] ?? null,
    getItem: (key: string): string | null => entries[key] ?? null,
    setItem(key: string, value: unknown): void {
      entries[key] = String(value)
      persist?.(key, entries[key])
    },
    removeItem(key: string): void {
      delete entries[key]
      persist?.(key, null)
    },
    clear: (): void => Object.keys(entries).forEach(methods.removeItem),
  }
  return new Proxy(entries, {
    get: (_, key: string) => (key in methods ? methods[key as keyof typeof methods] : entries[key]),
    set: (_, key: string, value) => (methods.setItem(key, value), true),
    deleteProperty: (_, key: string) => (methods.removeItem(key), true),
  }) as unknown as Storage
}

let isRestoring = false

export const deviceStorage = memoryStorage((key, value) => {
  if (isRestoring) return
  const written = value === null ? AsyncStorage.removeItem(PREFIX + key) : AsyncStorage.setItem(PREFIX + key, value)
  written.catch(reportError)
})

export async function restoreStorage(): Promise<void> {
  const keys = (await AsyncStorage.getAllKeys()).filter(key => key.startsWith(PREFIX))
  const entries = await AsyncStorage.multiGet(keys)
  isRestoring = true
  for (const [key, value] of entries) deviceStorage.setItem(key.slice(PREFIX.length), value ?? '')
  isRestoring = false
}
