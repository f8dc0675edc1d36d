// What the shared code needs of the page, which here is the device's screen.
import { Dimensions } from 'react-native'

const listeners = new Set<() => void>()
let server: string | undefined

/** There is no element to render to, and a component with none goes on the screen. */
export function pageBody(): undefined {}

export function pageSize(): { width: number; height: number } {
  const { width, height } = Dimensions.get('window')
  return { width, height }
}

/** Adding the same listener again has no effect. */
export function onPageResize(listener: () => void): void {
  if (!listeners.has(listener)) Dimensions.addEventListener('change', listener)
  listeners.add(listener)
}

export function setServer(address?: string): void {
  server = address
}

/** Resolves `url` as a page on the server would. React Native's own `URL` merely joins strings. */
export function addressOf(url: string): string {
  if (/^[a-z][\w+.-]*:/i.test(url)) return url
  const [, scheme, host, folder] = /^(\w+:)(\/\/[^/]+)(.*\/)?/.exec(server ?? '') ?? []
  if (!host) throw new Error(`"${url}" is a relative address; set \`server\` in index.js to an absolute one`)
  if (url.startsWith('//')) return scheme + url
  return scheme + host + (url.startsWith('/') ? '' : (folder ?? '/')) + url
}
