// Plays a parity case on React Native for Web, at the size of a phone.
import fs from 'node:fs'
import path from 'node:path'
import { installTrace, mockApi } from '../parity/play.js'
import { openPage } from '../support/browser.js'
import { readJson } from '../support/paths.js'
import { serve } from '../support/server.js'
import { playSteps } from '../support/steps.js'
import { bundleForBrowser } from './bundle.js'
import { convertForNative } from './project.js'

/** Whether a step looks for a CSS class, of which React Native has none. */
const needsClass = ([verb, selector]) => ['count', 'clickOn'].includes(verb) && selector.includes('.')

/** Returns what the application in `source` traced, then what it requested. SHOTS names a folder for screenshots. */
export async function playOnPhone(browser, name, source, { steps, api = [], tolerated = /^$/ }) {
  const site = await bundleForBrowser(convertForNative(source, name))
  const requests = []
  const server = await serve({ ...site, mounts: [...site.mounts, ['/', source]] }, mockApi(api, requests))
  const { page, errors } = await openPage(browser, server.origin, { viewport: { width: 390, height: 844 } })
  const locator = page.locator.bind(page)
  // A field's name is its `testID`.
  page.locator = selector => locator(selector.replaceAll('[name=', '[data-testid='))
  page.goBack = () => page.evaluate(() => window.pressBack())
  const earlier = []
  const traced = () => page.evaluate(() => window.traced)
  try {
    await page.addInitScript(installTrace)
    await page.goto(server.origin, { timeout: 60_000 })
    for (const step of steps.filter(step => !needsClass(step))) {
      const faults = () => errors.filter(error => !tolerated.test(error))
      if (step[0] === 'reload') {
        earlier.push(...(await traced()))
        await page.reload()
      } else if (step[0] === 'shot') await shoot(page, `${name}-${step[1]}`)
      else
        await playSteps(page, [step], []).catch(error =>
          Promise.reject(new Error(faults()[0] ?? error.message, { cause: error })),
        )
      if (faults().length) throw new Error(`after ${JSON.stringify(step)} the page reported: ${faults()[0]}`)
    }
    return [...earlier, ...(await traced()), ...requests.map(line => `> ${line}`)]
  } finally {
    await shoot(page, name)
    await page.close()
    server.close()
  }
}

export function playCase(browser, folder) {
  return playOnPhone(
    browser,
    path.basename(folder),
    path.join(folder, 'source'),
    readJson(path.join(folder, 'case.json')),
  )
}

async function shoot(page, name) {
  if (!process.env.SHOTS) return
  fs.mkdirSync(process.env.SHOTS, { recursive: true })
  await page.screenshot({ path: path.join(process.env.SHOTS, `${name}.png`), timeout: 30_000 })
}
