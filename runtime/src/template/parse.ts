// Reads the text of an XTemplate into a tree. The JavaScript within it stays text.
import { Strings } from '../lang/Strings'

export interface Field {
  kind: 'field'
  name: string
  format?: string
  args?: string
  math?: string
}

/** One arm of a choice. An arm with no tests is the `else` or `default`. */
export interface Arm {
  tests: string[]
  body: Part[]
}

export type Part =
  | Field
  | { kind: 'text' | 'expression' | 'code' | 'exec'; text: string }
  | { kind: 'if'; arms: Arm[] }
  | { kind: 'switch'; subject: string; arms: Arm[] }
  | { kind: 'for' | 'foreach'; source: string; between?: string; body: Part[] }

type Attributes = Map<string, string[]>
type Tag = Attributes | 'close' | 'end'

const opener = /\{|<\/tpl>|<tpl\b/g
const field = /^([\w.#$-]+)(?::([\w.]*)(?:\((.*)\))?)?(\s?[-+*/]\s?[-+*/\d.()]+)?$/
const braces = /\{([^{}]*)\}/y
const attribute = /\s*(?:(\w+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?|(>)|[^>])/y
const armKeys = ['elseif', 'elif', 'else', 'case', 'default']

export function parseTemplate(text: string): Part[] {
  const reader = new Reader(text)
  const parts: Part[] = []
  if (reader.readBody(parts) !== 'end') reader.fail('a tag continues or closes no <tpl>')
  return parts
}

class Reader {
  private position = 0

  constructor(private readonly text: string) {}

  fail(problem: string): never {
    throw new SyntaxError(`Bad template, ${problem}: ${this.text}`)
  }

  /** Adds to `parts` up to the tag that ends them, and returns that tag. */
  readBody(parts: Part[]): Tag {
    for (;;) {
      opener.lastIndex = this.position
      const found = opener.exec(this.text)
      const start = found?.index ?? this.text.length
      addText(parts, this.text.slice(this.position, start))
      this.position = start + (found?.[0].length ?? 0)
      if (!found) return 'end'
      if (found[0] === '</tpl>') return 'close'
      if (found[0] === '{') {
        this.readBraces(parts)
        continue
      }
      const attributes = this.readAttributes()
      if (!attributes.has('if') && armKeys.some(key => attributes.has(key))) return attributes
      this.readBlock(parts, attributes)
    }
  }

  private readBraces(parts: Part[]): void {
    const next = this.text[this.position]
    if (next === '[' || next === '%') {
      const closer = next === '[' ? ']}' : '%}'
      const end = this.text.indexOf(closer, this.position + 1)
      if (end < 0) this.fail(`{${next} has no ${closer}`)
      parts.push({ kind: next === '[' ? 'expression' : 'code', text: this.text.slice(this.position + 1, end) })
      this.position = end + closer.length
      return
    }
    braces.lastIndex = this.position - 1
    const [, name, format, args, math] = field.exec(braces.exec(this.text)?.[1] ?? '') ?? []
    if (!name) return addText(parts, '{')
    parts.push({ kind: 'field', name, format, args, math })
    this.position = braces.lastIndex
  }

  private readAttributes(): Attributes {
    const attributes: Attributes = new Map()
    for (;;) {
      attribute.lastIndex = this.position
      const [, name, double, single, bare, end] = attribute.exec(this.text) ?? this.fail('<tpl has no >')
      this.position = attribute.lastIndex
      if (end) return attributes
      const value = Strings.htmlDecode(double ?? single ?? bare ?? '')
      if (name && (value || armKeys.includes(name))) attributes.set(name, [...(attributes.get(name) ?? []), value])
    }
  }

  private readBlock(parts: Part[], attributes: Attributes): void {
    const value = (name: string): string | undefined => attributes.get(name)?.[0]
    const kind = (['if', 'switch', 'for', 'foreach'] as const).find(value)
    const body: Part[] = kind ? [] : parts
    let tag = this.readBody(body)
    // An `exec` runs before the body of an `if`, and after any other.
    if (value('exec')) body.splice(kind === 'if' ? 0 : body.length, 0, { kind: 'exec', text: value('exec')! })

    if (kind === 'if' || kind === 'switch') {
      const arms: Arm[] = kind === 'if' ? [{ tests: [value('if')!], body }] : []
      while (typeof tag !== 'string') {
        if ((kind === 'switch') !== (tag.has('case') || tag.has('default'))) this.fail(`a tag doesn't suit its ${kind}`)
        arms.push({ tests: tag.get('elseif') ?? tag.get('elif') ?? tag.get('case') ?? [], body: [] })
        tag = this.readBody(arms.at(-1)!.body)
      }
      parts.push(kind === 'if' ? { kind, arms } : { kind, subject: value(kind)!, arms })
    } else if (kind) parts.push({ kind, source: value(kind)!, between: value('between'), body })
    if (tag !== 'close') this.fail('a <tpl> is not closed')
  }
}

function addText(parts: Part[], text: string): void {
  const last = parts.at(-1)
  if (last?.kind === 'text') last.text += text
  else if (text) parts.push({ kind: 'text', text })
}
