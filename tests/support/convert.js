import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { root } from './paths.js'

export const e2r = path.resolve(process.env.E2R ?? path.join(root, 'target/debug/e2r'))

/** Converts `source` into `out` with this checkout's runtime, and returns the diagnostics. */
export function convert(source, out, { args = [], allowErrors = false } = {}) {
  const { status, stderr, error } = spawnSync(e2r, ['build', source, '--out', out, ...args], {
    cwd: path.dirname(out),
    env: { ...process.env, E2R_RUNTIME: path.join(root, 'runtime') },
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 240_000,
  })
  if (error) throw new Error(`could not run ${e2r} (run \`cargo build\`, or set E2R): ${error.message}`)
  if (status !== 0 && !(allowErrors && status === 1)) throw new Error(`e2r exited with ${status}:\n${stderr}`)
  return stderr
}
