// Bundles a native project for a browser. Its code goes through the project's own Babel config, as it does in Metro,
// and sees the globals of a device rather than those of the page.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import esbuild from 'esbuild'
import { cached } from '../support/paths.js'
import { packages } from './project.js'

const BROWSER_GLOBALS = `document location history navigator localStorage sessionStorage innerWidth innerHeight scrollX
  scrollY addEventListener removeEventListener getComputedStyle matchMedia reportError structuredClone crypto Element
  HTMLElement Node DOMParser ResizeObserver MutationObserver FinalizationRegistry TextDecoder`.split(/\s+/)

const define = {
  window: 'deviceGlobals',
  globalThis: 'deviceGlobals',
  ...Object.fromEntries(BROWSER_GLOBALS.map(name => [name, `deviceGlobals.${name}`])),
}

/** The runtime is nearly the same in every project, and Babel is slow, so the results are kept by their input. */
async function compile(out, filename) {
  const source = fs.readFileSync(filename, 'utf8')
  const settings = fs.readFileSync(path.join(out, 'babel.config.js'))
  const key = createHash('sha1').update(settings).update(path.extname(filename)).update(source).digest('hex')
  const kept = cached(path.join(packages(), 'babel', key), folder => {
    const babel = createRequire(path.join(out, 'index.js'))('@babel/core')
    const file = path.join(folder, 'compiled.js')
    fs.writeFileSync(file, babel.transformSync(source, { cwd: out, filename, envName: 'production' }).code)
    return file
  })
  return (await esbuild.transform(fs.readFileSync(kept, 'utf8'), { define })).code
}

export async function bundleForBrowser(out) {
  const device = path.join(import.meta.dirname, 'device')
  const throughBabel = build =>
    build.onLoad({ filter: /\.[jt]sx?$/ }, async ({ path: file }) =>
      file.startsWith(path.join(out, 'src')) ? { contents: await compile(out, file) } : undefined,
    )
  const alias = {
    'react-native': path.join(device, 'reactNative.js'),
    application: path.join(out, 'src/index.jsx'),
    runtime: path.join(out, 'src/runtime/index.ts'),
  }
  await esbuild.build({
    entryPoints: [path.join(device, 'main.js')],
    absWorkingDir: out,
    outfile: 'dist/main.js',
    bundle: true,
    alias: { ...alias, 'react-native-web': 'react-native-web' },
    resolveExtensions: ['.web.js', '.js', '.jsx', '.ts', '.tsx', '.json'],
    define: { global: 'window', __DEV__: 'true', HIDDEN_GLOBALS: JSON.stringify(BROWSER_GLOBALS) },
    plugins: [{ name: 'babel', setup: throughBabel }],
    logLevel: 'error',
  })
  return { html: fs.readFileSync(path.join(device, 'index.html'), 'utf8'), mounts: [['/', path.join(out, 'dist')]] }
}
