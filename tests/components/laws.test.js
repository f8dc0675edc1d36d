// Laws of the components' pure parts, on seeded random input.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { seeded } from '../support/random.js'
import { importRuntime } from '../support/runtime.js'

const { alignedPosition, dockGrid, parseSelector } = await importRuntime(
  ['components/query/parse', 'components/alignment', 'layout/docking'],
  { define: { 'window.innerWidth': '800', 'window.innerHeight': '600' } },
)

const upTo = count => [...Array(count).keys()]

test('any text is a selector, or is refused with a message that quotes it', () => {
  const { below, pick } = seeded(1)
  const pieces = [...'#.[]():{}>^,*@?=~"\'\\ ', 'panel', 'not', 'a-b', 'true']
  for (let round = 0; round < 5000; round += 1) {
    const text = upTo(below(12))
      .map(() => pick(pieces))
      .join('')
    try {
      assert.ok(parseSelector(text).every(steps => steps.length > 0))
    } catch (error) {
      assert.equal(error.message, `Invalid ComponentQuery selector: "${text}"`)
    }
  }
})

test('a selector has one step for each of its parts, however they are spaced', () => {
  const { below, pick } = seeded(2)
  const parts = ['panel', '#ok', 'field[name="a > b, c"]', 'button:not(menu > [x=1])', '{isVisible()}', '*']
  for (let round = 0; round < 1000; round += 1) {
    const joints = upTo(below(5)).map(() => pick([' ', '  ', '>', ' > ', ' ^ ']))
    const [steps, ...others] = parseSelector(pick(parts) + joints.map(joint => joint + pick(parts)).join(''))
    assert.deepEqual(others, [])
    assert.deepEqual(
      steps.map(step => step.combinator),
      [' ', ...joints.map(joint => joint.trim() || ' ')],
    )
  }
})

test('docked boxes and the center cover each cell of the frame once', () => {
  const { below, pick } = seeded(3)
  for (let round = 0; round < 500; round += 1) {
    const docks = upTo(below(8)).map(key => ({ key, side: pick(['top', 'right', 'bottom', 'left']) }))
    const { frame, center, areas } = dockGrid(docks, '1fr')
    const cells = [...areas.values(), center.gridArea].flatMap(area => {
      const [top, left, bottom, right] = area.split(' / ').map(Number)
      return upTo(bottom - top).flatMap(row => upTo(right - left).map(column => `${top + row},${left + column}`))
    })
    const count = frame.gridTemplateRows.split(' ').length * frame.gridTemplateColumns.split(' ').length
    assert.equal(cells.length, count)
    assert.equal(new Set(cells).size, count)
  }
})

test('a box that is aligned with `?` stays in the window, and moves only if it has to', () => {
  const { below, pick } = seeded(4)
  const anchors = ['tl', 't', 'tr', 'l', 'c', 'r', 'bl', 'b', 'br']
  const isInside = ([x, y], box) => x >= 0 && y >= 0 && x + box.width <= 800 && y + box.height <= 600
  for (let round = 0; round < 2000; round += 1) {
    const box = { width: below(500), height: below(500) }
    const target = { x: below(900) - 50, y: below(700) - 50, width: below(200), height: below(50) }
    const specification = `${pick(anchors)}-${pick(anchors)}`
    const free = alignedPosition(box, target, specification)
    const kept = alignedPosition(box, target, `${specification}?`)
    assert.ok(isInside(kept, box))
    if (isInside(free, box)) assert.deepEqual(kept, free)
  }
})
