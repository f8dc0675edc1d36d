// Finding DOM nodes. Each lookup first commits what React has pending, since Ext code expects the page to be current.
import { flush } from '../components/rendering'
import type { Foreign } from '../types'

/** The node for an id, an element wrapper or a node. */
export function toNode(given: Foreign): Foreign {
  if (typeof given !== 'string') return given?.dom ?? (given?.nodeType || given?.window ? given : null)
  flush()
  return document.getElementById(given)
}

/** Rewrites the parts of Ext's selector dialect that CSS spells differently. */
function toCss(selector: string): string {
  // Quoted text is set aside meanwhile, since it may hold anything.
  const quoted: string[] = []
  const setAside = (text: string): string => `"${quoted.push(text) - 1}"`
  return selector
    .replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, setAside)
    .replace(
      /\[@?([\w-]+)\s*([~|^$*!]?=)\s*([^\]"']*)\]/g,
      (_, name, test, value) => `[${name}${test}${setAside(`"${value}"`)}]`,
    )
    .replace(/\[@/g, '[')
    .replace(/\[([\w-]+)!=([^\]]*)\]/g, ':not([$1=$2])')
    .replace(/:(first|last)(?![\w-])/g, ':$1-child')
    .replace(/:(odd|even)\b/g, ':nth-child($1)')
    .replace(/:nth\(/g, ':nth-child(')
    .replace(/:any\(([^)]*)\)/g, (_, choices: string) => `:is(${choices.replaceAll('|', ',')})`)
    .replaceAll('/', '>')
    .replace(/(^|,)\s*(?=[>+~])/g, '$1:scope ')
    .replace(/"(\d+)"|#(\d[\w-]*)/g, (_, index?: string, id?: string) => (id ? `[id="${id}"]` : quoted[Number(index)]))
}

/** Splits off a closing `:contains(text)` or `:nodeValue(text)`, which CSS lacks. */
function compile(selector: string): [string, (node: Element) => boolean] {
  const [, css, test, text] = /^(.*):(contains|nodeValue)\(["']?(.*?)["']?\)$/.exec(selector) ?? []
  if (!test) return [toCss(selector), () => true]
  const passes = (node: Element) =>
    test === 'contains' ? node.textContent!.includes(text) : node.firstChild?.nodeValue === text
  return [toCss(css || '*'), passes]
}

export function selectNodes(selector: string, root?: Foreign): Foreign[] {
  flush()
  const [css, passes] = compile(selector)
  return Array.from<Element>((toNode(root) ?? document).querySelectorAll(css)).filter(passes)
}

export function matches(node: Foreign, selector?: string | ((node: Element) => boolean) | null): boolean {
  if (node?.nodeType !== 1) return false
  if (typeof selector !== 'string') return selector ? selector(node) : true
  const [css, passes] = compile(selector)
  return node.matches(css) && passes(node)
}

/** The node or its nearest ancestor that matches. `limit` is a number of levels, or the ancestor to stop at. */
export function closest(node: Foreign, selector: string, limit?: Foreign): Foreign {
  const stop = typeof limit === 'number' ? null : toNode(limit)
  let levels = typeof limit === 'number' && limit ? limit : Infinity
  for (let at = node; at && at !== stop && levels-- > 0; at = at.parentNode) if (matches(at, selector)) return at
  return null
}
