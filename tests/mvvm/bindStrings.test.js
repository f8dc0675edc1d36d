import assert from 'node:assert/strict'
import { test } from 'node:test'
import vm from 'node:vm'
import { seeded } from '../support/random.js'
import { importRuntime } from '../support/runtime.js'

const { BindSyntaxError, evaluateParts, literalPaths, parseBindString, pathsOf } = await importRuntime([
  'mvvm/bind/parser',
  'mvvm/bind/evaluate',
  'mvvm/bind/Formula',
])

const DATA = { a: 2, b: -3.5, text: 'x', none: null, off: false }
const OPERATORS = ['+', '-', '*', '/', '&&', '||']
const COMPARISONS = ['<', '>', '<=', '>=', '==', '!=', '===', '!==']

const valueOf = text => evaluateParts(parseBindString(text), { valueAt: name => DATA[name] })

function expression(pick, depth) {
  const inner = () => expression(pick, depth - 1)
  if (!depth) return pick([...Object.keys(DATA), '0', '7', '.5', '1e2', 'true', 'null', '"}"', "'a:b'", '"\\""'])
  return pick([
    () => expression(pick, 0),
    () => `(${inner()})`,
    () => `${pick(['!', '-', '+'])} ${inner()}`,
    () => `${inner()} ${pick(OPERATORS)} ${inner()}`,
    () => `${inner()} ${pick(OPERATORS)} ${inner()}`,
    // Ext gives all comparisons one precedence, so they are not chained here.
    () => `((${inner()}) ${pick(COMPARISONS)} (${inner()}))`,
    () => `${inner()} ? ${inner()} : ${inner()}`,
  ])()
}

test('an expression means what it means in JavaScript', () => {
  const { pick } = seeded(1)
  const context = vm.createContext({ ...DATA })
  for (let round = 0; round < 2000; round += 1) {
    const source = expression(pick, 4)
    assert.equal(valueOf(`{${source}}`), vm.runInContext(source, context), source)
  }
})

test('any text either parses or gets a syntax error', () => {
  const { pick } = seeded(2)
  const pieces = [...'{{{}}}()[]?:,.!@"\'\\ -+<=&|é1a', 'a.b', 'this.x', '&&', '===', '\n']
  const outcomes = { parsed: 0, refused: 0 }
  for (let round = 0; round < 20_000; round += 1) {
    const text = Array.from({ length: pick([2, 4, 8, 16]) }, () => pick(pieces)).join('')
    try {
      parseBindString(text).forEach(pathsOf)
      outcomes.parsed += 1
    } catch (error) {
      assert.ok(error instanceof BindSyntaxError && error.message.includes(text), `${text}: ${error}`)
      outcomes.refused += 1
    }
  }
  assert.ok(outcomes.parsed > 1000 && outcomes.refused > 1000, JSON.stringify(outcomes))
})

test('deep nesting and long chains are refused rather than overflowing the stack', () => {
  for (const piece of ['(', '[', '!', 'a+', 'a?', 'a:f(']) {
    assert.throws(() => parseBindString(`{${piece.repeat(100_000)}a}`), /levels deep/)
  }
})

test('text around expressions is kept, and a backslash keeps a brace', () => {
  assert.equal(valueOf('\\{a} is {a}{none} }'), '{a} is 2 }')
})

test("a formula's paths are found whatever its parameter is called", () => {
  const sources = [
    'function (get) { return get(\'a.b\') || record.get("field") || get("c") }',
    'total($) { return $("a.b") + $("c") + t("label") }',
    'e=>e("a.b")?e(`c`):e(`${name}.d`)',
    '(e)=>[e("a.b"),e("c"),e("a.b")]',
  ]
  for (const source of sources) assert.deepEqual(literalPaths(source), ['a.b', 'c'], source)
})
