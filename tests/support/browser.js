import { spawnSync } from 'node:child_process'
import { chromium } from 'playwright-core'

function findChromium() {
  const found = spawnSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).stdout?.trim()
  if (!found) throw new Error('install Chromium, or set CHROMIUM to the path of a Chrome or Chromium')
  return found
}

export const launchBrowser = () => chromium.launch({ executablePath: process.env.CHROMIUM || findChromium() })

/**
 * Opens a page that can request only `origin`. Its uncaught and logged errors are collected in `errors`, but for those
 * that match `tolerated`. Other options go to Playwright.
 */
export async function openPage(browser, origin, { mapStack = stack => stack, tolerated, ...options } = {}) {
  const page = await browser.newPage({
    viewport: { width: 1100, height: 750 },
    timezoneId: 'Europe/Berlin',
    locale: 'en-US',
    ...options,
  })
  const errors = []
  const note = text => {
    if (!tolerated?.test(text)) errors.push(mapStack(text))
  }
  page.on('pageerror', error => note(error.stack || error.message))
  page.on('console', message => {
    const text = message.text()
    if (message.type() === 'error' && !text.startsWith('Failed to load resource')) note(text)
  })
  // The context's routes also cover the windows that the page opens.
  await page.context().route(
    url => url.origin !== origin,
    route => route.abort(),
  )
  return { page, errors }
}
