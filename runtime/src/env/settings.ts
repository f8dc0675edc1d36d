import { isModern } from '../edition'
import { toolkit } from '../project'
import type { Options } from '../types'
import { getVersion } from './Version'

/** The settings that an application reads from `Ext`, and may assign. */
export const settings = {
  BLANK_IMAGE_URL: 'data:image/gif;base64,R0lGODlhAQABAID/AMDAwAAAACH5BAEAAAAALAAAAAABAAEAAAICRAEAOw==',
  SSL_SECURE_URL: 'about:blank',
  baseCSSPrefix: 'x-',
  emptyString: '',
  glyphFontFamily: undefined as string | undefined,
  isClassic: !isModern,
  isModern,
  manifest: { toolkit, resources: { path: 'resources' } } as Options,
  name: 'Ext',
  theme: { name: 'Blueprint', is: {} as Options },
  themeName: 'blueprint',
  toolkit,
  version: String(getVersion()),
  // These tune Ext's own engine. They keep what is assigned to them, and nothing here needs them.
  enableAria: true,
  enableAriaButtons: true,
  enableAriaPanels: true,
  enableFx: true,
  enableGarbageCollector: false,
  enableListenerCollection: false,
  enableNestedListenerRemoval: false,
  scopeCss: false,
  useShims: false,
}

export function setGlyphFontFamily(family: string): void {
  settings.glyphFontFamily = family
}

/** Where a resource of the application, or of one of its packages, is served. */
export function getResourcePath(path: string, _pool?: string | null, packageName?: string): string {
  return [settings.manifest.resources.path, packageName, path].filter(Boolean).join('/')
}

/** Expands a URL that starts with `<pool@package>`. */
export function resolveResource(url: string): string {
  const [, pool, packageName, path] = /^<([^@>]*)(?:@([^>]*))?>(.+)$/.exec(url) ?? []
  return path ? getResourcePath(path, pool, packageName) : url
}
