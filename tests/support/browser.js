import { execFileSync } from 'node:child_process'
import { chromium } from 'playwright-core'

export function launchBrowser() {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim()
  return chromium.launch({ executablePath })
}

/** Opens a page that can reach only `origin`. Its uncaught and logged errors are collected in `errors`. */
export async function openPage(browser, origin, { mapStack = stack => stack, ...options } = {}) {
  const page = await browser.newPage({
    viewport: { width: 1100, height: 750 },
    timezoneId: 'Europe/Berlin',
    locale: 'en-US',
    ...options,
  })
  const errors = []
  page.on('pageerror', error => errors.push(mapStack(error.stack || error.message)))
  page.on('console', message => {
    const text = message.text()
    if (message.type() === 'error' && !text.startsWith('Failed to load resource')) errors.push(mapStack(text))
  })
  await page.route(
    url => url.origin !== origin,
    route => route.abort(),
  )
  return { page, errors }
}
