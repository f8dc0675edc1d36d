import assert from 'node:assert/strict'
import { test } from 'node:test'
import { seeded } from '../support/random.js'
import { importRuntime } from '../support/runtime.js'

const { columnWidths, MIN_WIDTH } = await importRuntime(['grid/header/widths'])

test('flexible columns share what the fixed ones leave', () => {
  assert.deepEqual(columnWidths([{ width: 50 }, {}, { flex: 1 }, { flex: 3 }], 550), [50, 100, 100, 300])
  assert.deepEqual(columnWidths([{ width: '25%' }, { flex: 1, maxWidth: 60 }, { flex: 1 }], 400), [100, 60, 240])
})

test('forceFit scales all but the columns that cannot be resized', () => {
  assert.deepEqual(
    columnWidths([{ width: 40, resizable: false }, { width: 100 }, { width: 300 }], 840, true),
    [40, 200, 600],
  )
})

test('any columns keep their limits, and fill the width if those allow', () => {
  const { below } = seeded(7)
  const sum = numbers => numbers.reduce((total, each) => total + each, 0)
  for (let round = 0; round < 500; round++) {
    const available = below(1500)
    const columns = Array.from({ length: 1 + below(6) }, () =>
      below(3)
        ? {
            flex: 1 + below(4),
            minWidth: below(2) ? 10 + below(150) : null,
            maxWidth: below(2) ? 160 + below(200) : null,
          }
        : { width: 20 + below(200) },
    )
    const least = columns.map(column => column.width ?? column.minWidth ?? MIN_WIDTH)
    const most = columns.map(column => column.width ?? column.maxWidth ?? Infinity)
    const widths = columnWidths(columns, available)
    const context = JSON.stringify({ available, columns, widths })
    assert.ok(
      widths.every((width, n) => width >= least[n] && width <= most[n]),
      context,
    )
    assert.ok(Math.abs(sum(widths) - Math.min(Math.max(available, sum(least)), sum(most))) < 1e-6, context)
  }
})
