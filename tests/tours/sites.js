// A tour's application as a site, under real Ext JS and converted.
import fs from 'node:fs'
import path from 'node:path'
import { bundle } from '../support/bundle.js'
import { convert } from '../support/convert.js'
import { cache, root } from '../support/paths.js'
import { ext6Sdk, ext6Tags } from '../support/sdk.js'

/** Sencha's applications run from the SDK's own builds. Ours has none, so Ext's loader fetches its classes. */
export function originalSite({ built, query = '', source, toolkit, styles = [] }) {
  if (built) return { path: `/${query}`, mounts: [['/', path.join(ext6Sdk(), built)]] }
  const sheets = styles.map(file => `<link rel="stylesheet" href="${file}">`).join('')
  return {
    html: `${ext6Tags(toolkit, { packages: ['charts'] })}${sheets}<script src="app.js"></script><body></body>`,
    mounts: [
      ['/ext/', ext6Sdk()],
      ['/', path.join(root, source)],
    ],
  }
}

export const outputOf = ({ name }) => path.join(cache, 'tours', name, 'out')

/** Converts a tour's application, as it is, into .cache/tours/<name>/out, and returns that folder. */
export function convertApplication({ name, built, source, toolkit, usesUx }) {
  const out = outputOf({ name })
  const folder = path.dirname(out)
  const config = path.join(folder, 'e2r.toml')
  const include = usesUx ? [path.join(ext6Sdk(), 'packages/ux')] : []
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(config, `toolkit = "${toolkit}"\ninclude = ${JSON.stringify(include)}\nprettier = false\n`)
  const diagnostics = convert(path.join(built ? ext6Sdk() : root, source), out, {
    args: ['--config', config, '--force'],
  })
  fs.writeFileSync(path.join(folder, 'diagnostics.txt'), diagnostics)
  return out
}

export function convertedSite(tour) {
  const out = convertApplication(tour)
  return bundle(out, path.join(out, '../dist'))
}
