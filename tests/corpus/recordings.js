import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { cache } from '../support/paths.js'

/**
 * What real Ext JS shows depends only on the SDK and on how it is observed, so it is recorded once. `files` are those,
 * beside inPage.js, whose change calls for a new recording.
 */
export function recordingFolder(sdk, ...files) {
  const hash = createHash('sha1')
  for (const file of ['inPage.js', ...files]) hash.update(fs.readFileSync(path.join(import.meta.dirname, file)))
  const folder = path.join(cache, 'recordings', `${sdk}-${hash.digest('hex').slice(0, 8)}`)
  fs.mkdirSync(folder, { recursive: true })
  return folder
}
