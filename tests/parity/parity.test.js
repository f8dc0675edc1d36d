import fs from 'node:fs'
import path from 'node:path'
import { after, before, describe, it } from 'node:test'
import { launchBrowser } from '../support/browser.js'
import { compare, play } from './play.js'

const cases = path.join(import.meta.dirname, 'cases')

// A case spends much of its time waiting between steps, so two share the machine well.
describe('a conversion behaves as its original does', { concurrency: 2 }, () => {
  let browser
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  for (const name of fs.readdirSync(cases)) {
    const folder = path.join(cases, name)
    it(name, async () => compare(folder, await play(browser, folder)))
  }
})
