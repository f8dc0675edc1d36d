// Runs a parsed XTemplate. `{% %}` blocks may open a statement that a later block closes, so the parts are joined into
// one program for the interpreter.
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import { Format } from '../util/Format'
import { templateGlobals } from './globals'
import { attempt, entriesOf, itemsOf, scalarOf } from './helpers'
import { type Field, parseTemplate, type Part } from './parse'
import { parseScript } from './script/run'

export type Program = (out: unknown[], values: Foreign, parent: Foreign, xindex: number, xcount: number) => void

const quote = JSON.stringify
const loopVariables = 'values, parent, xindex, xcount, xkey'

/** Prepares `text` to run with `template` as `this`. Its `$outer` member supplies variables that were once global. */
export function buildProgram(text: string, template: Options): Program {
  const definitions = [template.definitions ?? []].flat().join('\n')
  const run = parseScript(`${definitions}\n${statements(parseTemplate(text), !template.disableFormats)}`)
  return (out, values, parent, xindex, xcount) => {
    const loop = { values, parent, xindex, xcount, xkey: undefined }
    run(template, {
      ...templateGlobals(),
      ...template.$outer?.(),
      ...loop,
      out,
      fm: Format,
      $: support(out, template.strict),
    })
  }
}

function support(out: unknown[], strict: boolean): Options {
  return {
    put: (value: unknown) => value != null && out.push(String(value)),
    scalarOf,
    attempt: strict ? (condition: () => unknown) => condition() : attempt,
    for: (source: unknown, parent: unknown, _: number, xkey: string) =>
      itemsOf(source).map((item, index, items) => [item, parent, index + 1, items.length, xkey]),
    foreach: (source: unknown, parent: unknown, xcount: number) =>
      entriesOf(source).map(([key, item], index) => [item, parent, index + 1, xcount, key]),
  }
}

function statements(parts: Part[], withFormats: boolean): string {
  return parts.map(part => statement(part, withFormats)).join('\n')
}

function statement(part: Part, withFormats: boolean): string {
  switch (part.kind) {
    case 'text':
      return `out.push(${quote(part.text.replace(/\r\n/g, '\n'))});`
    case 'field':
      return `$.put(${fieldValue(part, withFormats)});`
    case 'expression':
      return `$.put((${part.text}\n));`
    case 'code':
      return part.text
    case 'exec':
      return `$.attempt(() => { with (values) { ${part.text}\n} });`
    case 'if':
      return part.arms
        .map(({ tests, body }) => `${tests[0] ? `if (${action(tests[0])})` : ''} { ${statements(body, withFormats)}\n}`)
        .join(' else ')
    case 'switch': {
      const label = (test: string): string => `case ${/^\s*\d+\s*$/.test(test) ? Number(test) : quote(test)}:`
      const arms = part.arms.map(
        ({ tests, body }) => `${tests.map(label).join(' ') || 'default:'} ${statements(body, withFormats)}\nbreak;`,
      )
      return `switch (${action(part.subject)}) { ${arms.join('\n')} }`
    }
    default:
      return `for (let [${loopVariables}] of $.${part.kind}(${action(part.source)}, values, xcount, xkey)) {
        ${part.between ? `if (xindex > 1) out.push(${quote(part.between)});` : ''}
        ${statements(part.body, withFormats)}
      }`
  }
}

/** The value of an `if`, `for` or `switch` attribute. */
function action(text: string): string {
  if (text === '.') return 'values'
  if (text === '..') return 'parent'
  if (text === '#' || (!isLegacy && /^[\w$]+$/.test(text))) return reference(text)
  return `$.attempt(() => { with (values) return (${text}\n) })`
}

function reference(name: string): string {
  if (name === '.') return '$.scalarOf(values)'
  if (name === '#') return 'xindex'
  if (name === '$') return 'xkey'
  if (name.startsWith('parent.')) return name
  const isPath = name.includes('.') && !name.includes('-') && Number.isNaN(Number(name))
  return isPath ? `values.${name}` : `values[${quote(name)}]`
}

function fieldValue({ name, format, args, math }: Field, withFormats: boolean): string {
  const value = `(${reference(name)}${math ?? ''})`
  if (!format || !withFormats) return value
  return `${format.startsWith('this.') ? format : `fm.${format}`}(${value}${args ? `, ${args}` : ''})`
}
