// What the scripts that write a committed file have in common.
import fs from 'node:fs'
import path from 'node:path'
import { root } from '../tests/support/paths.js'

/** Writes the file `name` of the repository. With --check it only fails if the file differs, and names `command`. */
export function writeGenerated(name, text, command) {
  const file = path.join(root, name)
  if (!process.argv.includes('--check')) {
    fs.writeFileSync(file, text)
  } else if (fs.readFileSync(file, 'utf8') !== text) {
    console.error(`${name} is stale: run \`${command}\``)
    process.exitCode = 1
  }
}

/** JSON with one entry a line, so that changes read well in a diff. */
export function printTables(tables) {
  const table = ([title, entries]) => {
    const lines = Object.keys(entries)
      .sort()
      .map(key => `    ${JSON.stringify(key)}: ${JSON.stringify(entries[key])}`)
    return `  "${title}": {\n${lines.join(',\n')}\n  }`
  }
  return `{\n${Object.entries(tables).map(table).join(',\n')}\n}\n`
}
