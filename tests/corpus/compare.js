// Shows every Kitchen Sink sample under real Ext JS and converted, and finds those that don't match.
import fs from 'node:fs'
import path from 'node:path'
import { readJson } from '../support/paths.js'
import { serve } from '../support/server.js'
import { listSamples } from './inPage.js'
import { convertedSite, originalSite, OUT_OF_SCOPE, TIMED } from './kitchenSink.js'
import { recordingFolder } from './recordings.js'
import { differences } from './rule.js'
import { joinShots } from './shots.js'
import { Stage } from './Stage.js'

const PAGES = Number(process.env.CORPUS_PAGES ?? 3)

const shortName = name => name.replace('KitchenSink.view.', '')

async function withStages(browser, site, use) {
  const server = await serve(site)
  const stages = Array.from({ length: PAGES }, () => new Stage(browser, server.origin, site))
  try {
    return await use(stages)
  } finally {
    await Promise.all(stages.map(stage => stage.close()))
    server.close()
  }
}

/** Deals `names` out in a fixed order, so that each sample follows the same ones in every run. */
function deal(stages, names, visit) {
  return Promise.all(
    stages.map(async (stage, hand) => {
      for (const name of names.filter((_, n) => n % stages.length === hand)) await visit(stage, name)
    }),
  )
}

/** What each sample that `pattern` selects shows under real Ext JS. Those that don't work offline are left out. */
async function originals(browser, toolkit, { pattern = /./, shots }) {
  const folder = recordingFolder(`6.2.0-${toolkit}`, `fixtures/${toolkit}.js`)
  const fileOf = (name, extension = 'json') => path.join(folder, `${name}.${extension}`)
  return withStages(browser, originalSite(toolkit), async stages => {
    if (!fs.existsSync(fileOf('index'))) {
      fs.writeFileSync(fileOf('index'), JSON.stringify(await (await stages[0].open()).evaluate(listSamples)))
    }
    const names = readJson(fileOf('index')).filter(
      name => !OUT_OF_SCOPE.test(name) && !TIMED.test(name) && pattern.test(shortName(name)),
    )
    const missing = names.filter(name => !fs.existsSync(fileOf(name, shots ? 'png' : 'json')))
    await deal(stages, missing, async (stage, name) => {
      const observe = () => stage.observe(name, { quiet: 900, shot: shots && fileOf(name, 'png') })
      // A recorded hang would leave the sample out of every later run.
      let observed = await observe()
      if (observed.hasHung) observed = await observe()
      if (observed.hasHung) throw new Error(`${name}, under real Ext JS: ${observed.errors[0]}`)
      fs.writeFileSync(fileOf(name), JSON.stringify(observed))
    })
    const entries = names.map(name => [name, { ...readJson(fileOf(name)), shot: fileOf(name, 'png') }])
    return new Map(entries.filter(([, { errors }]) => !errors.length))
  })
}

/** Calls `report(name, differences)` for each sample, and returns the short names of those that don't match. */
async function compareSamples(browser, toolkit, { pattern, shots, report }) {
  const expected = await originals(browser, toolkit, { pattern, shots })
  const mismatches = []
  if (!expected.size) return { mismatches, total: 0 }
  return withStages(browser, await convertedSite(toolkit), async stages => {
    await deal(stages, [...expected.keys()], async (stage, name) => {
      const original = expected.get(name)
      const shot = shots && path.join(shots, `${toolkit}.${shortName(name)}.png`)
      const isFinal = words => !differences(original, words).length
      const found = differences(original, await stage.observe(name, { quiet: 1500, isFinal, shot }))
      if (shot && fs.existsSync(shot)) await joinShots(browser, original.shot, shot)
      if (found.length) mismatches.push(shortName(name))
      report(shortName(name), found)
    })
    return {
      mismatches: mismatches.sort(),
      total: expected.size,
      startErrors: stages.flatMap(stage => stage.startErrors),
    }
  })
}

export const kitchenSinks = Object.entries({ classic: 194, modern: 75 }).map(([toolkit, size]) => ({
  name: toolkit,
  size,
  list: path.join(import.meta.dirname, `mismatches.${toolkit}.txt`),
  compare: (browser, options) => compareSamples(browser, toolkit, options),
}))
