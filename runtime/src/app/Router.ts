// Runs the controllers' routes when the address's hash changes.
import type { Foreign, Options } from '../types'
import { GlobalEvents } from './GlobalEvents'
import { HashHistory } from './HashHistory'
import { Route } from './Route'

let routes: Route[] = []
let queued: string[] | null = null

const onHistoryChange = (token: string): void => Router.onStateChange(token)

export const Router = {
  application: null as Foreign,
  /** Separates the tokens of a hash that holds several. */
  multipleToken: '|',
  isSuspended: false,

  listen(): void {
    HashHistory.init()
    HashHistory.on('change', onHistoryChange)
  },

  connect(url: string, declared: Foreign, controller: Foreign): void {
    const route = new Route(url, declared, controller)
    routes = [...routes, route]
    Router.listen()
    if (!route.options.lazy) return
    // A lazy route also answers the hash that was there before its controller.
    queueMicrotask(() => {
      for (const token of tokensOf(HashHistory.getToken())) if (!route.activeToken) runRoutes([route], token)
    })
  },

  disconnect(controller: Foreign): void {
    routes = routes.filter(route => route.controller !== controller)
  },

  redirect(target: Foreign, given?: boolean | Options): boolean {
    const options: Options = typeof given === 'object' && given ? given : { force: given }
    if (target === -1 || target === 1) {
      HashHistory[target < 0 ? 'back' : 'forward']()
      return true
    }
    const token = tokenFor(target)
    if (token !== HashHistory.getToken()) HashHistory.setHash(token, options.replace)
    else if (options.force) Router.onStateChange(token)
    else return false
    return true
  },

  onStateChange(hash: string): void {
    if (Router.isSuspended) return void queued?.push(hash)
    const tokens = tokensOf(hash)
    if (!GlobalEvents.fireEvent('beforeroutes', null, tokens)) return
    for (const route of routes) {
      const left = route.activeToken
      if (left === null || tokens.some(token => route.recognize(token))) continue
      route.activeToken = null
      route.call(route.options.exit, [left])
    }
    for (const token of tokens) {
      const matching = routes.filter(route => route.recognize(token))
      runRoutes(matching, token)
      if (matching.some(route => route.url !== '*')) continue
      Router.application?.fireEvent('unmatchedroute', token)
      GlobalEvents.fireEvent('unmatchedroute', token)
    }
  },

  recognize(token: string): Options | false {
    const route = routes.find(each => each.recognize(token))
    return route ? { route, args: route.recognize(token) } : false
  },

  suspend(trackTokens = true): void {
    Router.isSuspended = true
    queued = trackTokens ? (queued ?? []) : null
  },

  resume(discardQueue?: boolean): void {
    const hashes = discardQueue ? [] : (queued ?? [])
    Router.isSuspended = false
    queued = null
    for (const hash of hashes) Router.onStateChange(hash)
  },
}

const tokensOf = (hash: string): string[] => String(hash).split(Router.multipleToken)

/** An object replaces the tokens of the routes that it names, and leaves the rest of the hash. */
function tokenFor(target: Foreign): string {
  if (target?.isModel) return target.toUrl()
  if (typeof target !== 'object' || !target) return String(target ?? '').replace(/^#/, '')
  const tokens: (string | null)[] = tokensOf(HashHistory.getToken())
  for (const [name, token] of Object.entries<string | null>(target)) {
    const route = routes.find(each => (each.options.name ?? each.url) === name)
    const index = tokens.findIndex(each => each && route?.recognize(each))
    tokens[index < 0 ? tokens.length : index] = token
  }
  return tokens.filter(Boolean).join(Router.multipleToken)
}

/** Runs routes one after another, each once the one before it has been resumed or stopped. */
function runRoutes([route, ...rest]: Route[], token: string): void {
  if (!route) return
  const args = route.recognize(token)
  if (!args || !GlobalEvents.fireEvent('beforeroute', null, route)) return runRoutes(rest, token)
  route.activeToken = token
  if (route.options.single) routes = routes.filter(each => each !== route)
  route.execute(args, proceed => proceed && runRoutes(rest, token))
}
