// Kitchen Sink as a site, under real Ext JS and converted.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { bundle } from '../support/bundle.js'
import { convertInto } from '../support/convert.js'
import { cache, cached } from '../support/paths.js'
import { ext6Sdk } from '../support/sdk.js'

const PROFILES = { classic: 'neptune', modern: 'modern-neptune' }

/** The parts of the SDK's `ux` package that the samples use. They are converted like the application's own sources. */
const UX = {
  classic: `src/ajax classic/src/BoxReorderer.js classic/src/TabReorderer.js classic/src/DataView classic/src/dd
    classic/src/PreviewPlugin.js classic/src/ProgressBarPager.js classic/src/SlidingPager.js classic/src/form
    classic/src/statusbar classic/src/FieldReplicator.js classic/src/rating classic/src/colorpick src/Gauge.js`,
  modern: 'src/ajax src/Gauge.js',
}

/** Samples of packages that the GPL edition has no sources for, or that e2r has no counterpart for. */
export const OUT_OF_SCOPE = /\.(d3|pivot|calendar|draw)\.|FreeDraw/

/** Samples whose text follows the clock, so that no two runs need agree. */
export const TIMED = /view\.(ProgressBar|toolbar\.StatusBar)$/

const stageScript = toolkit => fs.readFileSync(path.join(import.meta.dirname, `fixtures/${toolkit}.js`), 'utf8')

/** What Kitchen Sink's page sets up before the application loads. */
const pageScript = toolkit => `<script>var KitchenSink = { profileName: '${PROFILES[toolkit]}', locale: 'en' }</script>`

export function originalSite(toolkit) {
  const built = path.join(ext6Sdk(), 'build/examples/kitchensink')
  const script = `/${PROFILES[toolkit]}-en/app.js`
  const body = fs
    .readFileSync(path.join(built, script), 'utf8')
    .replace(/Ext\.application\(\{extend:"?KitchenSink\.Application[^}]*\}\)/, () => stageScript(toolkit))
  return {
    path: `/?profile=${PROFILES[toolkit]}`,
    mounts: [['/', built]],
    answer: (_, url) => (url.pathname === script ? { type: 'text/javascript', body } : undefined),
  }
}

/** Converts Kitchen Sink into .cache/corpus/<toolkit>/out, and bundles it. */
export async function convertedSite(toolkit) {
  const original = path.join(ext6Sdk(), 'examples/kitchensink')
  const folder = path.join(cache, 'corpus', toolkit)
  const source = cached(
    path.join(folder, `source-${createHash('sha1').update(UX[toolkit]).digest('hex').slice(0, 8)}`),
    copy => {
      fs.cpSync(`${original}/`, path.join(copy, 'kitchensink'), { recursive: true })
      fs.cpSync(path.join(original, '../classic/shared/examples.js'), path.join(copy, 'classic/shared/examples.js'))
      for (const part of UX[toolkit].split(/\s+/)) {
        fs.cpSync(path.join(ext6Sdk(), 'packages/ux', part), path.join(copy, 'ux', part), { recursive: true })
      }
      return copy
    },
  )
  const app = path.join(source, 'kitchensink')
  fs.writeFileSync(path.join(app, 'app.js'), stageScript(toolkit))
  const config = `toolkit = "${toolkit}"\ninclude = ${JSON.stringify([path.join(source, 'ux')])}\nprettier = false\n`
  const { out } = convertInto(folder, app, { config, allowErrors: true })
  const site = await bundle(out, path.join(folder, 'dist'))
  // The page's own script, which picks a Sencha build, is the server's business and not the application's.
  const html = site.html
    .replace(/<script(?![^>]*\bsrc=)[^]*?<\/script>/g, '')
    .replace('<script', `${pageScript(toolkit)}$&`)
  return { ...site, html }
}
