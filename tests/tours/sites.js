// A tour's application as a site, under real Ext JS and converted.
import path from 'node:path'
import { bundle } from '../support/bundle.js'
import { convertInto } from '../support/convert.js'
import { cache, root } from '../support/paths.js'
import { ext6Sdk, ext6Site } from '../support/sdk.js'

/** Sencha's applications run from the SDK's own builds. Ours has none, so it runs from its sources. */
export function originalSite({ built, query = '', source, toolkit, styles }) {
  if (built) return { path: `/${query}`, mounts: [['/', path.join(ext6Sdk(), built)]] }
  return ext6Site(path.join(root, source), toolkit, { packages: ['charts'], styles })
}

const folderOf = tour => path.join(cache, 'tours', tour.name)

export const outputOf = tour => path.join(folderOf(tour), 'out')

/** Converts a tour's application, as it is, into .cache/tours/<name>/out, and returns that folder. */
export function convertApplication(tour) {
  const include = tour.usesUx ? [path.join(ext6Sdk(), 'packages/ux')] : []
  const config = `toolkit = "${tour.toolkit}"\ninclude = ${JSON.stringify(include)}\nprettier = false\n`
  return convertInto(folderOf(tour), path.join(tour.built ? ext6Sdk() : root, tour.source), { config }).out
}

export const convertedSite = tour => bundle(convertApplication(tour), path.join(folderOf(tour), 'dist'))
