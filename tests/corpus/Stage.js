import { setTimeout as sleep } from 'node:timers/promises'
import { openPage } from '../support/browser.js'
import { readWords, removeChance } from './inPage.js'
import { POLL, settledWords } from './rule.js'

const STUCK = 60_000

/** A page that shows one sample after another. It is reloaded after any sample that may have left it in a bad state. */
export class Stage {
  constructor(browser, origin, site) {
    Object.assign(this, { browser, origin, site, startErrors: [] })
  }

  async open() {
    if (this.page) return this.page
    const { page, errors } = await openPage(this.browser, this.origin, { mapStack: this.site.mapStack })
    Object.assign(this, { page, errors })
    await page.addInitScript(removeChance)
    await page.goto(this.origin + (this.site.path ?? '/'), { timeout: STUCK })
    // An error while the modules load means that there is nothing to wait for.
    await page
      .waitForFunction(() => window.stage, null, { timeout: errors.length ? 3000 : STUCK })
      .catch(() => {
        throw new Error(`the application did not start:\n${errors.slice(-3).join('\n')}`)
      })
    await sleep(2 * POLL)
    this.startErrors.push(...errors.splice(0))
    return page
  }

  async close() {
    await this.page?.close()
    this.page = undefined
  }

  /** Shows a sample, and returns its errors with its `settledWords`. */
  async observe(name, { quiet, isFinal, shot }) {
    const page = await this.open()
    const watchdog = setTimeout(() => page.close(), STUCK)
    try {
      await page.evaluate(sample => (window.rewind(), window.stage.show(sample)), name).catch(error => this.note(error))
      const words = await settledWords(this, { quiet, isFinal })
      if (shot) await page.screenshot({ path: shot })
      const errors = this.errors.splice(0)
      if (errors.length || !(await this.clear())) await this.close()
      return { ...words, errors }
    } catch (error) {
      await this.close()
      const errors = [`the page hung or crashed: ${error.message}`]
      return { seen: [], rendered: [], placeholders: [], errors, hasHung: true }
    } finally {
      clearTimeout(watchdog)
    }
  }

  note(error) {
    const text = error.message.replace(/^page\.evaluate: /, '')
    this.errors.push(this.site.mapStack?.(text) ?? text)
  }

  /** Removes the sample, and tells whether the page is as good as new. */
  async clear() {
    await this.page.evaluate(() => window.stage.clear()).catch(error => this.note(error))
    await sleep(POLL / 3)
    const { rendered } = await this.page.evaluate(readWords)
    return !rendered.length && !this.errors.length
  }
}
