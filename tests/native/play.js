// Plays a parity case on React Native for Web, at the size of a phone.
import path from 'node:path'
import { mockApi } from '../parity/mockApi.js'
import { installTrace } from '../parity/play.js'
import { readJson } from '../support/paths.js'
import { withSite } from '../support/site.js'
import { playSteps } from '../support/steps.js'
import { bundleForBrowser } from './bundle.js'
import { convertForNative } from './project.js'

/** Whether a step looks for a CSS class, of which React Native has none. */
const needsClass = ([verb, selector]) => ['count', 'clickOn'].includes(verb) && selector.includes('.')

/** Makes the page answer to the web's steps: a field's name is its `testID`, and going back is Android's button. */
function actAsPhone(page) {
  const locator = page.locator.bind(page)
  page.locator = selector => locator(selector.replaceAll('[name=', '[data-testid='))
  page.goBack = () => page.evaluate(() => window.pressBack())
}

/** Returns what the application in `source` traced, then what it requested. SHOTS names a folder for screenshots. */
export async function playOnPhone(browser, name, source, { steps, api = [], tolerated }) {
  const { html, mounts } = await bundleForBrowser(convertForNative(source, name))
  const requests = []
  const site = { html, mounts: [...mounts, ['/', source]], answer: mockApi(api, requests) }
  const lines = []
  const play = async ({ page, errors, load }) => {
    const keepTraced = async () => lines.push(...(await page.evaluate(() => window.traced)))
    actAsPhone(page)
    await page.addInitScript(installTrace)
    await load()
    try {
      for (const step of steps.filter(step => !needsClass(step))) {
        if (step[0] === 'reload') await keepTraced()
        if (step[0] === 'shot') await shoot(page, `${name}-${step[1]}`)
        else await playSteps(page, [step], errors)
      }
      await keepTraced()
    } finally {
      await shoot(page, name)
    }
  }
  await withSite(browser, site, play, { viewport: { width: 390, height: 844 }, tolerated })
  return [...lines, ...requests.map(line => `> ${line}`)]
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
  await page.screenshot({ path: path.join(process.env.SHOTS, `${name}.png`), timeout: 30_000 })
}
