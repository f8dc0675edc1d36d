import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { root } from './paths.js'

export const e2r = path.resolve(process.env.E2R ?? path.join(root, 'target/debug/e2r'))

/** The environment in which e2r reads this checkout's runtime in place of its embedded copy. */
export const e2rEnv = { ...process.env, E2R_RUNTIME: path.join(root, 'runtime') }

/** Converts `source` into `out` with this checkout's runtime, and returns the diagnostics. */
export function convert(source, out, { args = [], allowErrors = false } = {}) {
  const { status, stderr, error } = spawnSync(e2r, ['build', source, '--out', out, ...args], {
    cwd: path.dirname(out),
    env: e2rEnv,
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 240_000,
  })
  if (error) throw new Error(`could not run ${e2r} (run \`cargo build\`, or set E2R): ${error.message}`)
  if (status !== 0 && !(allowErrors && status === 1)) throw new Error(`e2r exited with ${status}:\n${stderr}`)
  return stderr
}

/** Converts `source` into `folder`/out, beside an e2r.toml that holds `config` and a diagnostics.txt. */
export function convertInto(folder, source, { config = '', allowErrors } = {}) {
  const [out, configFile] = ['out', 'e2r.toml'].map(name => path.join(folder, name))
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(configFile, config)
  const diagnostics = convert(source, out, { args: ['--config', configFile, '--force'], allowErrors })
  fs.writeFileSync(path.join(folder, 'diagnostics.txt'), diagnostics)
  return { out, diagnostics }
}
