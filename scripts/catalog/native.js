// Prepares the native runtime for loading in Node.js, without React Native's packages.
import fs from 'node:fs'
import path from 'node:path'
import { cache, readJson, root } from '../../tests/support/paths.js'

const DEVICE_PACKAGES = [
  '@react-native-async-storage/async-storage',
  'htmlparser2',
  'react-native',
  'react-native-safe-area-context',
  'react-reconciler',
  'react-reconciler/constants',
]

/** Returns esbuild's options for it, and the shared exports that work only in a browser. */
export function nativeRuntime() {
  const own = path.join(root, 'runtime/native')
  const merged = path.join(cache, 'catalog/native')
  const twinOf = file => path.join(own, path.relative(path.join(root, 'runtime/src'), file)).replace(/\.tsx?$/, '')
  const isReplaced = file => ['.ts', '.tsx'].some(extension => fs.existsSync(twinOf(file) + extension))
  fs.rmSync(merged, { recursive: true, force: true })
  fs.cpSync(path.join(root, 'runtime/src'), merged, { recursive: true, filter: file => !isReplaced(file) })
  fs.cpSync(own, merged, { recursive: true })
  const standIn = path.join(import.meta.dirname, 'device.cjs')
  return {
    build: {
      entryPoints: [path.join(merged, 'index.ts')],
      alias: Object.fromEntries(DEVICE_PACKAGES.map(name => [name, standIn])),
      jsx: 'automatic',
    },
    withheld: readJson(path.join(own, 'browserOnly.json')),
  }
}
