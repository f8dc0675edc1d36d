// Bundles a converted project in development mode, so that React's warnings are reported.
//
// The npm packages take most of the time and never change, so they are built once into a script of their own.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { SourceMap } from 'node:module'
import path from 'node:path'
import esbuild from 'esbuild'
import { cache, cached, readJson, root } from './paths.js'

const ASSETS = ['.eot', '.ttf', '.otf', '.woff', '.woff2', '.svg', '.png', '.gif', '.jpg', '.jpeg']
const PACKAGES = 'globalThis.__packages'

const optionsFor = mode => ({
  bundle: true,
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  loader: Object.fromEntries(ASSETS.map(extension => [extension, 'file'])),
  nodePaths: [path.join(root, 'node_modules')],
  logLevel: 'silent',
})

function prebuiltPackages(names, mode) {
  const lock = fs.readFileSync(path.join(root, 'package-lock.json'))
  const key = createHash('sha1')
    .update(lock)
    .update([mode, ...names].join())
    .digest('hex')
  return cached(path.join(cache, 'packages', key), folder => {
    const imports = names.map((name, n) => `import * as package${n} from '${name}'`)
    const entries = names.map((name, n) => `'${name}': package${n}`)
    esbuild.buildSync({
      ...optionsFor(mode),
      stdin: { contents: `${imports.join('\n')}\n${PACKAGES} = { ${entries} }`, resolveDir: root },
      outfile: path.join(folder, 'packages.js'),
      minifyWhitespace: true,
      lineLimit: 200,
    })
    return folder
  })
}

/** Reads each of the project's dependencies from the prebuilt script. */
const linkPackages = dependencies => ({
  name: 'link-packages',
  setup(build) {
    build.onResolve({ filter: /^[@\w]/ }, ({ path: name, kind, namespace }) => {
      if (namespace === 'package') return { path: name, namespace: 'exports', sideEffects: false }
      if (!['import-statement', 'dynamic-import'].includes(kind) || name.endsWith('.css')) return undefined
      if (!dependencies.some(dependency => `${name}/`.startsWith(`${dependency}/`))) {
        return { errors: [{ text: `${name} is not among the dependencies in package.json` }] }
      }
      return { path: name, namespace: 'package', sideEffects: false }
    })
    build.onLoad({ filter: /./, namespace: 'package' }, ({ path: name }) => ({
      contents: `export * from '${name}'\nexport default ${PACKAGES}['${name}'].default`,
    }))
    build.onLoad({ filter: /./, namespace: 'exports' }, ({ path: name }) => ({
      contents: `module.exports = ${PACKAGES}['${name}']`,
    }))
  },
})

/** Returns a function that rewrites a stack trace's positions in the bundle to the project's files. */
function stackMapper(dist) {
  let map
  return stack =>
    stack.replace(/http:\/\/[\d.:]+\/index\.js:(\d+):(\d+)/g, (position, line, column) => {
      map ??= new SourceMap(readJson(path.join(dist, 'index.js.map')))
      const { originalSource, originalLine } = map.findEntry(line - 1, column - 1)
      return originalSource ? `${originalSource.replace(/^.*?\/src\//, 'src/')}:${originalLine + 1}` : position
    })
}

/** Bundles the project in `out` into `dist`, and returns the site to serve. */
export async function bundle(out, dist, { entry = 'src/index.jsx', page = 'index.html', mode = 'development' } = {}) {
  const { dependencies = {} } = readJson(path.join(out, 'package.json'))
  const { metafile } = await esbuild.build({
    ...optionsFor(mode),
    absWorkingDir: out,
    entryPoints: { index: path.resolve(out, entry) },
    outdir: dist,
    format: 'esm',
    sourcemap: 'external',
    sourcesContent: false,
    metafile: true,
    plugins: [linkPackages(Object.keys(dependencies))],
  })
  const inputs = Object.values(metafile.outputs).flatMap(output => Object.keys(output.inputs))
  const used = inputs.flatMap(input => /^exports:(.*)/.exec(input)?.[1] ?? []).sort()
  const tags = [
    '<link rel="stylesheet" href="/index.css">',
    '<script src="/packages.js"></script>',
    '<script type="module" src="/index.js"></script>',
  ]
  return {
    html: fs.readFileSync(path.join(out, 'public', page), 'utf8') + tags.join(''),
    mounts: [dist, prebuiltPackages(used, mode), path.join(out, 'public')].map(folder => ['/', folder]),
    mapStack: stackMapper(dist),
  }
}
