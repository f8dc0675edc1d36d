// A converted project with its own tools, as its users run it.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { root } from './paths.js'

/** Lends this checkout's packages to the projects in and below `folder`, so that nothing is installed. */
export function lendPackages(folder) {
  const link = path.join(folder, 'node_modules')
  if (!fs.existsSync(link)) fs.symlinkSync(path.join(root, 'node_modules'), link)
}

/** The site that `npm run build` has left in the project `out`. */
export const productionSite = out => ({ mounts: [['/', path.join(out, 'dist')]] })

export function buildForProduction(out) {
  lendPackages(out)
  try {
    execFileSync('npm', ['run', 'build'], { cwd: out, stdio: 'pipe' })
  } catch (cause) {
    // webpack reports on standard output, which the message leaves out.
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause })
  }
}
