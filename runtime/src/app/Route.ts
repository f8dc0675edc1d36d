// One entry of a `routes` block.
import { callback } from '../class/callback'
import { toList } from '../class/plain'
import type { Callback, Foreign, Options } from '../types'

const DEFAULT_PATTERN = '([%a-zA-Z0-9\\-_\\s,]+)'
const TYPED_PATTERNS: Record<string, string> = {
  alpha: '([a-zA-Z]+)',
  alphanum: '([a-zA-Z0-9]+|[0-9]*(?:\\.[0-9]*)?)',
  num: '([0-9]*(?:\\.[0-9]*)?)',
  '...': '(.+)?',
}
const PARAMETER = /:\{(\w+)(?::(\w+)|(\.\.\.))?\}|:\w+/g

export class Route {
  readonly url: string
  readonly options: Options
  readonly controller: Foreign
  /** The token that this route last ran for, while it is still current. */
  activeToken: string | null = null
  private readonly pattern: RegExp
  /** Parameters written as `:{name:type}`, which reach the handler as one object. */
  private readonly named: { name: string; type?: string; condition?: Options }[] = []

  constructor(url: string, declared: string | Callback | Options, controller: Foreign) {
    this.url = url
    this.options = typeof declared === 'object' ? declared : { action: declared }
    this.controller = controller
    const conditions: Options = this.options.conditions ?? {}
    // Brackets around a parameter make it optional.
    const source = url
      .replace(/\(([^()?]*:[^()]*)\)/g, '(?:$1)?')
      .replace(new RegExp(`\\(\\?:|${PARAMETER.source}`, 'g'), (text, name?: string, type?: string, rest?: string) => {
        if (text === '(?:') return text
        const condition = conditions[name ?? text]
        if (name) this.named.push({ name, type: type ?? rest, condition })
        const given = condition?.re ?? condition
        return given?.source ?? given ?? TYPED_PATTERNS[type ?? rest ?? ''] ?? DEFAULT_PATTERN
      })
    this.pattern = new RegExp(`^${url === '*' ? '.*' : source}$`, this.options.caseInsensitive ? 'i' : '')
  }

  /** The arguments for the handlers, or null if the token is not this route's. */
  recognize(token: string): unknown[] | null {
    const values = this.controller.isActive() && this.pattern.exec(token)?.slice(1)
    if (!values || !this.named.length) return values || null
    return [Object.fromEntries(this.named.map((each, index) => [each.name, parseParameter(values[index], each)]))]
  }

  /** Runs the `before` handlers and then the action. `done` learns whether the token's other routes may follow. */
  execute(args: unknown[], done: (proceed: boolean) => void): void {
    const { action, before } = this.options
    // Sencha Touch lists filters by action, and gives them no parameters.
    const filters = toList<string>(this.controller.getBefore?.()?.[action])
    const steps = [...toList<Foreign>(before).map(fn => ({ fn, args })), ...filters.map(fn => ({ fn, args: [] }))]
    const next = (): void => {
      const step = steps.shift()
      if (!step) {
        this.call(action, args)
        return done(true)
      }
      let settled = false
      const once = (run: Callback) => (argument?: unknown) => {
        if (settled) return
        settled = true
        run(argument)
      }
      const control = { resume: once(next), stop: once(all => done(!all)), getArgs: () => args }
      this.call(step.fn, [...step.args, control])?.then?.(control.resume, () => control.stop())
    }
    next()
  }

  call(handler: string | Callback | undefined, args: unknown[]): Foreign {
    return this.controller.destroyed ? undefined : callback(handler, this.controller, args)
  }
}

function parseParameter(
  text: string | undefined,
  { type, condition }: { type?: string; condition?: Options },
): unknown {
  if (text === undefined) return undefined
  const separator = condition?.split ?? (type === '...' ? '/' : undefined)
  const numeric = (part: string): unknown => (type && type !== 'alpha' && /^[\d.]+$/.test(part) ? Number(part) : part)
  const value = separator ? text.split(separator).map(numeric) : numeric(text)
  return condition?.parse ? condition.parse(value) : value
}
