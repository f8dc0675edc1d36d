// Every class is in the bundle, so only scripts from elsewhere are left to load.
import { callback } from '../class/callback'
import { classNamed } from '../class/registry'
import type { Callback, Foreign, Options } from '../types'

function loadOne(url: string): Promise<unknown> {
  const isStyle = /\.css(\?|$)/.test(url)
  const node = isStyle
    ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url })
    : Object.assign(document.createElement('script'), { src: url, async: false })
  document.head.append(node)
  return new Promise((onload, onerror) => Object.assign(node, { onload, onerror }))
}

export const Loader = {
  config: { enabled: true, paths: {} } as Options,

  require(names: string | string[], onReady?: Callback, scope?: Foreign): void {
    callback(onReady, scope, [names].flat().map(classNamed))
  },

  setConfig(name: string | Options, value?: unknown): Foreign {
    Object.assign(Loader.config, typeof name === 'string' ? { [name]: value } : name)
    return Loader
  },

  getConfig: (name?: string): Foreign => (name ? Loader.config[name] : Loader.config),

  setPath(name: string | Options, path?: string): Foreign {
    Object.assign(Loader.config.paths, typeof name === 'string' ? { [name]: path } : name)
    return Loader
  },

  /** The folder of a namespace, or the file of a class. */
  getPath(name: string): string {
    const { paths } = Loader.config
    const known = Object.keys(paths).filter(prefix => name.startsWith(`${prefix}.`))
    const prefix = known.sort((first, second) => second.length - first.length)[0]
    const file = `${name.slice(prefix ? prefix.length + 1 : 0).replaceAll('.', '/')}.js`
    return paths[name] ?? (prefix ? `${paths[prefix]}/${file}` : file)
  },

  /** Takes URLs, or `{ url, onLoad, onError, scope }`. */
  loadScript(given: Foreign): void {
    const options: Options = given.url ? given : { url: given }
    Promise.all([options.url].flat().map(loadOne)).then(
      () => callback(options.onLoad, options.scope, [options]),
      () => callback(options.onError, options.scope, [options]),
    )
  },
}
