import esbuild from 'esbuild'
import { root } from '../support/paths.js'

/** Bundles a module that imports from the runtime's sources, and returns the script. */
export function bundleRuntime(contents, options) {
  const { outputFiles } = esbuild.buildSync({
    stdin: { contents, resolveDir: root, loader: 'jsx' },
    bundle: true,
    write: false,
    jsx: 'automatic',
    loader: { '.css': 'empty' },
    logLevel: 'error',
    ...options,
  })
  return outputFiles[0].text
}
