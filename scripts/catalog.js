// Writes runtime/catalog.json, which tells the compiler what the runtime offers. With --check, fails if it is stale.
// With --native, does the same for runtime/native/catalog.json.
//
// It is read off the loaded runtime, so that the compiler can't promise a class, config or member that isn't there.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import esbuild from 'esbuild'
import { cache, readJson, root } from '../tests/support/paths.js'
import { nativeRuntime } from './catalog/native.js'
import { printTables, writeGenerated } from './generated.js'

const source = path.join(root, 'runtime/src')
const native = process.argv.includes('--native') && nativeRuntime()
const list = value => [value ?? []].flat()
const isClass = value => typeof value === 'function' && Object.hasOwn(value, '$builtin')

function loadRuntime() {
  const outfile = path.join(cache, 'catalog', native ? 'native.cjs' : 'runtime.cjs')
  esbuild.buildSync({
    entryPoints: [path.join(source, 'index.ts')],
    outfile,
    bundle: true,
    format: 'cjs',
    platform: 'node',
    packages: 'external',
    loader: { '.css': 'empty' },
    logLevel: 'error',
    ...native.build,
  })
  const exported = Object.entries(createRequire(import.meta.url)(outfile))
  return Object.fromEntries(exported.filter(([name]) => !native.withheld?.includes(name)))
}

/** The property names of `object` and of its prototypes, up to `stop`. */
function namesOf(object, stop) {
  const names = new Set()
  for (let level = object; level && level !== stop; level = Object.getPrototypeOf(level)) {
    if (level === Object.prototype || level === Function.prototype) break
    for (const name of Object.getOwnPropertyNames(level)) names.add(name)
  }
  const own = typeof object === 'function' ? ['length', 'name', 'prototype', 'arguments', 'caller'] : ['constructor']
  return [...names].filter(name => !own.includes(name) && !name.startsWith('$')).sort()
}

function describeClass(cls, exportOf) {
  const { alternateClassName, alias, xtype, toolkit, differs } = cls.$builtin
  let parent = Object.getPrototypeOf(cls)
  while (parent && !exportOf.has(parent)) parent = Object.getPrototypeOf(parent)
  // What an ancestor that is not exported declares counts as the class's own.
  const declarations = []
  for (let level = cls; level && level !== parent; level = Object.getPrototypeOf(level)) {
    if (isClass(level)) declarations.push(level.$builtin)
  }
  const listed = field => [...new Set(declarations.flatMap(each => list(each[field])))].sort()
  const [moot, uncalled] = ['moot', 'uncalled'].map(listed)
  return {
    names: [cls.$className, ...list(alternateClassName)],
    aliases: [...list(xtype).map(name => `widget.${name}`), ...list(alias)],
    parent: exportOf.get(parent),
    toolkit,
    members: [...new Set([...namesOf(cls.prototype, parent?.prototype), ...listed('readElsewhere'), ...moot])].sort(),
    moot: moot.length ? moot : undefined,
    uncalled: uncalled.length ? uncalled : undefined,
    statics: namesOf(cls, parent),
    differs,
  }
}

function readMappings(runtime) {
  const files = fs.readdirSync(source, { recursive: true }).filter(file => path.basename(file) === 'mapping.json')
  const members = {}
  for (const file of files.sort()) {
    for (const [name, entry] of Object.entries(readJson(path.join(source, file)))) {
      const mapping = typeof entry === 'string' ? { to: entry } : entry
      if (name in members) throw new Error(`${file}: ${name} is mapped twice`)
      if (mapping.to) {
        const keys = mapping.to.split('.')
        if (native && !(keys[0] in runtime)) continue
        const owner = keys.slice(0, -1).reduce((object, key) => object?.[key], runtime)
        if (!owner || !(keys.at(-1) in owner)) throw new Error(`${file}: the runtime has no ${mapping.to}`)
        const value = owner[keys.at(-1)]
        const isNamespace = typeof value === 'object' && value !== null && !Array.isArray(value) && !mapping.open
        if (isNamespace && !(value instanceof RegExp)) mapping.members = namesOf(value)
      }
      members[name] = { ...mapping, open: undefined }
    }
  }
  return members
}

const runtime = loadRuntime()
const exportOf = new Map(Object.entries(runtime).flatMap(([name, value]) => (isClass(value) ? [[value, name]] : [])))
const classes = Object.fromEntries([...exportOf].map(([cls, name]) => [name, describeClass(cls, exportOf)]))
const text = printTables({ classes, members: readMappings(runtime) })
if (native) writeGenerated('runtime/native/catalog.json', text, 'npm run catalog -- --native')
else writeGenerated('runtime/catalog.json', text, 'npm run catalog')
// Some packages leave a message port open.
process.exit()
