import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { launchBrowser } from '../support/browser.js'
import { loadTour, playTour, tourNames } from './play.js'
import { convertedSite, originalSite } from './sites.js'

const tours = await Promise.all(tourNames.map(loadTour))

describe('a whole application completes its tour', { concurrency: 2 }, () => {
  let browser
  const converted = new Map()
  before(async () => {
    // Converting blocks this process, which would stall the server of a tour in progress.
    for (const tour of tours) converted.set(tour, await convertedSite(tour))
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  for (const tour of tours) {
    it(`${tour.name}, under real Ext JS`, () => playTour(browser, tour, originalSite(tour)))
    it(`${tour.name}, converted, with the listed gaps and no others`, async () => {
      assert.deepEqual(await playTour(browser, tour, converted.get(tour)), tour.gaps)
    })
  }
})
