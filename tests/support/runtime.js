// The runtime's sources, for tests that use them without converting an application.
import esbuild from 'esbuild'
import { root } from './paths.js'

/** Bundles a module whose imports are relative to the repository, and returns the script. `options` go to esbuild. */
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

/** Loads modules of runtime/src, such as `app/Route`, and returns their exports. `options` go to esbuild. */
export function importRuntime(modules, options) {
  const contents = modules.map(name => `export * from './runtime/src/${name}'`).join('\n')
  // Without a name, every line of a stack trace would quote the whole bundle.
  const script = `${bundleRuntime(contents, { format: 'esm', ...options })}\n//# sourceURL=runtime.js`
  return import(`data:text/javascript;base64,${Buffer.from(script).toString('base64')}`)
}
