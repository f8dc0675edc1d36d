// What a chart shows and does under the pointer. Ext draws on a canvas, so the parity cases can't compare this.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import test from 'node:test'
import { convertFixture, scratchFor, visit } from '../support/fixture.js'

const SOURCE = `Ext.onReady(function () {
  var store = Ext.create('Ext.data.Store', { data: [{ name: 'a', x: 1, y: 3 }, { name: 'b', x: 2, y: 1 }] })
  var chart = function (xtype, config) {
    return Ext.widget(xtype, Ext.apply({ renderTo: Ext.getBody(), width: 400, height: 240, store: store }, config))
  }
  window.bars = chart('cartesian', {
    legend: true,
    interactions: 'crosszoom',
    axes: [{ type: 'numeric', position: 'left' }, { type: 'category', position: 'bottom' }],
    series: {
      type: 'bar', xField: 'name', yField: ['x', 'y'], title: ['Across', 'Up'],
      tooltip: { renderer: function (tip, record, item) { tip.setHtml('<b>' + record.get('name') + '</b> ' + item.field) } },
      listeners: { itemclick: function (series, item) { window.clicked = item.record.get('name') } }
    }
  })
  window.showUnknown = function () { chart('polar', { series: { type: 'sunflower' } }) }
})`

test('a chart has tooltips, item events, a legend and zoom, and marks an unknown series', async t => {
  const source = scratchFor(t)
  fs.writeFileSync(path.join(source, 'app.js'), SOURCE)
  const { page, errors } = await visit(t, await convertFixture(t, source, { config: 'toolkit = "classic"' }))
  const bars = page.locator('.recharts-bar-rectangle rect')

  await bars.nth(3).click()
  assert.equal(await page.getByRole('tooltip').innerText(), 'b y')
  assert.equal(await page.evaluate(() => window.clicked), 'b')

  await page.getByRole('button', { name: 'Up' }).click()
  await bars.nth(2).waitFor({ state: 'detached' })
  assert.deepEqual(await page.evaluate(() => window.bars.getAxis(0).getRange()), [0, 2])

  await page.mouse.move(300, 30)
  await page.mouse.down()
  await page.mouse.move(380, 170)
  await page.mouse.up()
  await bars.nth(1).waitFor({ state: 'detached' })
  assert.deepEqual(errors, [])

  await page.evaluate(() => window.showUnknown())
  await page.locator('[data-gap="series.sunflower"]').waitFor()
  assert.deepEqual(errors, ['e2r: series.sunflower was not converted'])
})
