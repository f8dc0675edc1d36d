// Writes docs/conversions.md from runtime/catalog.json. With --check, fails if it is stale.
import path from 'node:path'
import { readJson, root } from '../tests/support/paths.js'
import { writeGenerated } from './generated.js'

const { classes, members } = readJson(path.join(root, 'runtime/catalog.json'))

const code = names => names.map(name => `\`${name}\``).join(', ')
const byName = (first, second) => first.toLowerCase().localeCompare(second.toLowerCase(), 'en')

function table(headings, rows) {
  const line = cells => `| ${cells.map(cell => (cell ?? '').replaceAll('|', '\\|')).join(' | ')} |`
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n')
}

const isComponent = entry =>
  Boolean(entry) && (entry.names.includes('Ext.Component') || isComponent(classes[entry.parent]))

function classTable(wanted, aliasHeading) {
  const rows = Object.entries(classes)
    .filter(([, entry]) => wanted(entry))
    .sort(([, first], [, second]) => byName(first.names[0], second.names[0]))
    .map(([name, { names, aliases, toolkit, differs, moot = [] }]) => [
      code(names) + (toolkit ? ` (${toolkit})` : ''),
      code(aliases.map(alias => alias.replace(/^widget\./, ''))),
      code([name]),
      differs,
      code(moot),
    ])
  return table(['Ext class', aliasHeading, 'Import', 'Differences', 'Accepted with no effect'], rows)
}

/** The names that convert to one target share a row. */
function memberRows(key) {
  const targets = new Map()
  for (const name of Object.keys(members).sort(byName)) {
    const target = members[name][key]
    if (target) targets.set(target, [...(targets.get(target) ?? []), name])
  }
  const notes = names => [...new Set(names.flatMap(name => members[name].differs ?? []))].join(' ')
  return [...targets].map(([target, names]) => [code(names), code([target]), notes(names)])
}

const text = `# What converts

Each Ext name below becomes plain JavaScript or a named import from \`src/runtime\`, and is meant to behave as in Ext
except where a difference is noted. Any other Ext class or function is reported as a gap.

A config that the runtime ignores is reported too, [where e2r can tell its class](diagnostics.md#gaps), with two exceptions:

- Those under "Accepted with no effect" need no code. They are hints to Ext's own layout and rendering, buffer sizes,
  animation and hover delays, theme decoration, and names that Ext JS 6.2 ignores too. A subclass accepts its parent's.
- e2r knows the configs of Ext JS 6.2 and 3.3. It takes one that only another version has for the application's own
  property, and reports nothing.

This page is generated from the table that the compiler reads, by \`node scripts/reference.js\`.

## Components

${classTable(isComponent, 'xtypes')}

## Other classes

${classTable(entry => !isComponent(entry), 'Aliases')}

## Functions, singletons and settings

An object's members keep their names: \`Ext.Array.remove\` becomes \`Arrays.remove\`.

${table(['Ext', 'Import', 'Differences'], memberRows('to'))}

## Plain JavaScript

${table(['Ext', 'JavaScript', 'Differences'], memberRows('plain'))}
`

writeGenerated('docs/conversions.md', text, 'node scripts/reference.js')
