// What a chart shows and does under the pointer. Ext draws on a canvas, so the parity cases can't compare this.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import test from 'node:test'
import { launchBrowser, openPage } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { convert } from '../support/convert.js'
import { withScratch } from '../support/paths.js'
import { serve } from '../support/server.js'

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

test('a chart has tooltips, item events, a legend and zoom, and marks an unknown series', t =>
  withScratch(async scratch => {
    const [source, out, dist] = ['source', 'out', 'dist'].map(name => path.join(scratch, name))
    fs.mkdirSync(source)
    fs.writeFileSync(path.join(source, 'app.js'), SOURCE)
    convert(source, out, { args: ['--toolkit', 'classic'] })
    const server = await serve(await bundle(out, dist))
    const browser = await launchBrowser()
    t.after(() => (server.close(), browser.close()))
    const { page, errors } = await openPage(browser, server.origin)
    const bars = page.locator('.recharts-bar-rectangle rect')
    await page.goto(server.origin)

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
  }))
