import type { Foreign } from '../types'

/** Every cookie of the page, with its value as it is stored. */
export function readCookies(): Map<string, string> {
  return new Map(Array.from(document.cookie.matchAll(/([^=;\s][^=;]*)=([^;]*)/g), ([, name, value]) => [name, value]))
}

export function writeCookie(
  name: string,
  value: string,
  expires?: Date | null,
  path?: string | null,
  domain?: string | null,
  secure?: boolean,
): void {
  const attributes = [
    expires && `expires=${expires.toUTCString()}`,
    path && `path=${path}`,
    domain && `domain=${domain}`,
    secure && 'secure',
  ]
  document.cookie = [`${name}=${value}`, ...attributes.filter(Boolean)].join('; ')
}

// `escape` is the encoding of the cookies that Ext has left in users' browsers.
export const Cookies = {
  set(
    name: string,
    value: Foreign,
    expires?: Date | null,
    path: string | null = '/',
    domain?: string | null,
    secure?: boolean,
  ): void {
    writeCookie(name, escape(value), expires, path, domain, secure)
  },

  get(name: string): string | null {
    const value = readCookies().get(name)
    return value === undefined ? null : unescape(value)
  },

  clear(name: string, path: string = '/'): void {
    writeCookie(name, '', new Date(0), path)
  },
}
