// Converts applications for React Native, into a folder above which its packages are installed.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { convert } from '../support/convert.js'
import { cache, cached } from '../support/paths.js'

/** The folder that holds React Native's node_modules. They are installed on first use. */
export function packages() {
  const lock = fs.readFileSync(path.join(import.meta.dirname, 'package-lock.json'))
  return cached(path.join(cache, `native-${createHash('sha1').update(lock).digest('hex').slice(0, 8)}`), folder => {
    for (const file of ['package.json', 'package-lock.json']) {
      fs.copyFileSync(path.join(import.meta.dirname, file), path.join(folder, file))
    }
    execFileSync('npm', ['ci', '--ignore-scripts'], { cwd: folder, stdio: 'pipe', timeout: 280_000 })
    return folder
  })
}

/** Returns the folder of the new project. */
export function convertForNative(source, name, args = []) {
  const out = path.join(fs.realpathSync(packages()), name)
  fs.rmSync(out, { recursive: true, force: true })
  convert(source, out, { args: ['--target', 'native', ...args] })
  return out
}
