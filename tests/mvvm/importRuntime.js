import { bundleRuntime } from '../data/bundleRuntime.js'

/** Loads modules of the runtime's source, such as `app/Route`, and returns their exports. */
export function importRuntime(...modules) {
  const contents = modules.map(name => `export * from './runtime/src/${name}'`).join('\n')
  const script = bundleRuntime(contents, { format: 'esm', define: { 'process.env.NODE_ENV': '"production"' } })
  return import(`data:text/javascript;base64,${Buffer.from(script).toString('base64')}`)
}
