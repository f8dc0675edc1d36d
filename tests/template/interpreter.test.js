import assert from 'node:assert/strict'
import { test } from 'node:test'
import vm from 'node:vm'
import { seeded } from '../support/random.js'
import { importRuntime } from '../support/runtime.js'

const { parseScript, parseTemplate } = await importRuntime(['template/script/run', 'template/parse'])

const PROGRAMS = [
  'var before = typeof later; var later = 1; return [before, later, hoisted()]; function hoisted() { return 2 }',
  'var all = []; for (let i = 0; i < 3; i++) all.push(() => i); return all.map(read => read())',
  'var all = []; for (var i = 0; i < 3; i++) all.push(() => i); return all.map(read => read())',
  'var n = 0; outer: for (var a of [1, 2, 3]) for (var b in { x: 1, y: 2 }) { if (a == 1) continue outer; if (a == 3) break outer; n++ } return [n, a, b]',
  'var n = 0; do n += 2; while (n < 0); while (n < 9) { if (n == 4) break; n++ } return n',
  'return [1, 2, 3, 4].map(function (n) { var s = ""; switch (n) { case 1: s += "a"; default: s += "b"; case 2: s += "c"; break; case 3: return "d" } return s })',
  'var log = []; try { try { null.a } finally { log.push(1) } } catch (error) { log.push(error.name) } finally { log.push(2) } return log',
  'try { throw 1 } finally { return 2 }',
  'try { missing } catch (error) { return [error.name, typeof missing] }',
  'var o = { n: 1, get: function () { return this.n }, ["k" + 1]: 2, ...{ z: 3 } }; o.n *= 5; o.m ??= 6; delete o.z; return [o.get(), o.k1, o.m, "z" in o, o.n++, --o.n]',
  'var o = null; return [o?.a.b, o?.(), o ?? 1, 0 || 2, 0 && 3, void 0, -"2", ~1, 7 % 4, 2 ** 3, "1" == 1, "1" === 1]',
  'with ({ a: 1, f: function () { return this.a } }) return [a, f()]',
  'function Point(x, y = 2, ...rest) { this.all = [x, y, rest, arguments.length] } var p = new Point(1, undefined, 3); return [p.all, p instanceof Point]',
  'return [(function factorial(n) { return n ? n * factorial(n - 1) : 1 })(4), `a${1 + 1}b`, /a+/g.test("caa"), Math.max(...[1, 5])]',
]

test('the interpreter gives what JavaScript gives', () => {
  for (const source of PROGRAMS) assert.deepEqual(parseScript(source)({}, {}), vm.compileFunction(source)(), source)
})

test('any text is parsed, or refused as a bad template', () => {
  const fragments = `<tpl if="a">|<tpl else>|<tpl for='.' between=,>|<tpl switch="a">|<tpl case="1">|<tpl exec="a">|</tpl>|</tpl>|<tpl|{a}|{a:f(1)}|{[|]}|{%|%}|{|}|>|"|'|=|\n| |a`
  const choices = fragments.split('|')
  const { below, pick } = seeded(1)
  let parsed = 0
  for (let round = 0; round < 20_000; round += 1) {
    const text = Array.from({ length: 1 + below(8) }, () => pick(choices)).join('')
    try {
      const parts = parseTemplate(text)
      if (!/[{<]/.test(text)) assert.deepEqual(parts, [{ kind: 'text', text }])
      parsed += 1
    } catch (error) {
      assert.match(error.message, /^Bad template, /)
    }
  }
  assert.ok(parsed > 2000, `only ${parsed} were parsed`)
})
