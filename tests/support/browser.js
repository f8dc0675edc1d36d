import { execFileSync } from 'node:child_process'
import { chromium } from 'playwright-core'

export function launchBrowser() {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim()
  return chromium.launch({ executablePath })
}

/**
 * Opens a page that can reach only `origin`. Its uncaught and logged errors are collected in `errors`, but for those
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
  await page.route(
    url => url.origin !== origin,
    route => route.abort(),
  )
  return { page, errors }
}
