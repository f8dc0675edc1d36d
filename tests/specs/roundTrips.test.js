// What the library writes, it reads back. The values are random, from a fixed seed.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { seeded } from '../support/random.js'
import { importRuntime } from '../support/runtime.js'

const MODULES = [
  'lang/Dates',
  'lang/Json',
  'lang/looseJson',
  'lang/Objects',
  'lang/Strings',
  'util/Base64',
  'util/stateCodec',
]
const library = await importRuntime(MODULES)
const { Base64, Dates, decodeState, encodeState, Json, Objects, parseLoosely, Strings } = library

const { below, pick } = seeded(1)
const several = make => Array.from({ length: below(5) }, make)

const PIECES = [...'ab1 é€😀\n"\'\\<>&^=%+#{}[]:,', '&amp;', 'undefined', 'new Date(1)', '{1:']
const text = () => several(() => pick(PIECES)).join('')
const record = make => Object.fromEntries(several((_, index) => [`key${index}`, make()]))
const date = () => new Date(below(2_000_000_000) * 1000)

function value(depth = 3) {
  const leaves = [text, () => below(2000) / 8 - 100, () => pick([true, false, null])]
  const nested = () => value(depth - 1)
  return pick(depth ? [...leaves, () => several(nested), () => record(nested)] : leaves)()
}

function roundTrips(name, make, write, read) {
  it(name, () => {
    for (let run = 0; run < 300; run++) {
      const given = make()
      assert.deepEqual(read(write(given)), given)
    }
  })
}

describe('the library reads back', () => {
  roundTrips('JSON', value, Json.encode, Json.decode)
  roundTrips('JSON, through the lenient reader', value, Json.encode, parseLoosely)
  roundTrips('saved state', () => [value(), date()], encodeState, decodeState)
  roundTrips('query strings', () => record(text), Objects.toQueryString, Objects.fromQueryString)
  roundTrips('HTML entities', text, Strings.htmlEncode, Strings.htmlDecode)
  roundTrips('Base64', text, Base64.encode, Base64.decode)
  for (const format of ['c', 'C', 'U', 'MS', 'time', 'D, jS F Y g:i:s A O', 'Y z H:i:s Z']) {
    roundTrips(
      `dates as ${format}`,
      date,
      given => Dates.format(given, format),
      written => Dates.parse(written, format, true),
    )
  }
})
