import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const root = path.resolve(import.meta.dirname, '../..')
export const cache = path.join(root, '.cache')

export const readJson = file => JSON.parse(fs.readFileSync(file, 'utf8'))

export const newScratch = () => fs.mkdtempSync(path.join(os.tmpdir(), 'e2r-'))

// It tries again, since a process that is still ending may write into the folder.
export const removeScratch = scratch => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })

/** Calls `use` with a new temporary folder, and removes the folder afterwards. */
export async function withScratch(use) {
  const scratch = newScratch()
  try {
    return await use(scratch)
  } finally {
    removeScratch(scratch)
  }
}

/** Returns `target`, first making it if it is missing. `make` fills an empty folder and returns the path to keep. */
export function cached(target, make) {
  if (fs.existsSync(target)) return target
  fs.mkdirSync(path.dirname(target), { recursive: true })
  const staging = fs.mkdtempSync(`${target}.partial-`)
  try {
    fs.renameSync(make(staging), target)
  } catch (error) {
    // Another test process may have finished first.
    if (!fs.existsSync(target)) throw error
  } finally {
    fs.rmSync(staging, { recursive: true, force: true })
  }
  return target
}
