// Plays a tour against an application or its conversion.
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { openSite } from '../support/site.js'
import { PATIENCE, playSteps } from '../support/steps.js'

const scripts = path.join(import.meta.dirname, 'scripts')
const GAP = /^e2r: /

export const tourNames = fs.readdirSync(scripts).map(file => path.basename(file, '.js'))

export async function loadTour(name) {
  return { name, ...(await import(path.join(scripts, `${name}.js`))).default }
}

/**
 * Returns the gaps that the page showed or reported on the way, sorted. Any other error fails the tour.
 * A step is one of the parity steps, or a function of the page for what they can't reach.
 */
export async function playTour(browser, tour, site, { original, shots } = {}) {
  const { page, errors, load, close } = await openSite(browser, site, { viewport: { width: 1400, height: 900 } })
  const gaps = new Set()
  const faults = []
  const sortErrors = () => {
    for (const error of errors.splice(0)) {
      if (GAP.test(error)) gaps.add(error.replace(GAP, ''))
      else faults.push(error)
    }
  }
  const shoot = index =>
    page.screenshot({
      path: path.join(shots, `${tour.name}-${original ? 'ext' : 'e2r'}-${index}.png`),
      timeout: 30_000,
    })

  try {
    page.setDefaultTimeout(PATIENCE)
    await load()
    // Starting takes far longer than any step.
    await page.waitForFunction(() => document.body.innerText.trim(), null, { timeout: 40_000 })
    for (const [index, step] of tour.steps.entries()) {
      if (typeof step === 'function') await step(page).then(() => sleep(250))
      else await playSteps(page, [step], [])
      sortErrors()
      if (shots && (step[0] === 'see' || step.isView)) await sleep(400).then(() => shoot(index))
    }
  } catch (error) {
    sortErrors()
    faults.push(error.message)
    if (shots) await shoot('failed')
  } finally {
    await close()
  }
  if (faults.length) throw new Error([...new Set(faults), ...[...gaps].map(gap => `gap: ${gap}`)].join('\n'))
  return [...gaps].sort()
}
