// Plays the tours that the command line names, or all of them. See README.md.
import { parseArgs } from 'node:util'
import { launchBrowser } from '../support/browser.js'
import { loadTour, playTour, tourNames } from './play.js'
import { convertedSite, originalSite } from './sites.js'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { original: { type: 'boolean' }, shots: { type: 'string' } },
})

const browser = await launchBrowser()
for (const name of positionals.length ? positionals : tourNames) {
  try {
    const tour = await loadTour(name)
    const site = options.original ? originalSite(tour) : await convertedSite(tour)
    const gaps = await playTour(browser, tour, site, options)
    console.log([`ok   ${name}`, ...gaps.map(gap => `     gap: ${gap}`)].join('\n'))
  } catch (error) {
    process.exitCode = 1
    console.log(`FAIL ${name}\n${error.message.replace(/^/gm, '     ')}`)
  }
}
await browser.close()
