// Many configs exist only as `@cfg` tags in the SDK's doc comments, with no default on the prototype.
import fs from 'node:fs'
import path from 'node:path'

// A class definition, or a doc comment with the key that follows it.
const TOKEN = /Ext\.define\(\s*['"](?<defined>[\w.]+)['"]|\/\*\*(?<comment>[^]*?)\*\/(?:\s*(?<key>[\w$]+)\s*:)?/g
const CFG = /@cfg[ \t]*(?:\{[^}]*\})?[ \t]*\[?([\w$]*)(\.\w)?/g

function* configsIn(text) {
  const overridden = /^\s*override\s*:\s*['"]([\w.]+)['"]/m.exec(text)?.[1]
  let current = overridden ?? /^Ext\.define\(\s*['"]([\w.]+)['"]/m.exec(text)?.[1]
  for (const { groups } of text.matchAll(TOKEN)) {
    const { defined, comment = '', key } = groups
    current = overridden ?? defined ?? /@class\s+([\w.]+)/.exec(comment)?.[1] ?? current
    const owner = /@member\s+([\w.]+)/.exec(comment)?.[1] ?? current
    for (const [, name, isNested] of comment.matchAll(CFG)) {
      if (owner && !isNested && (name || key)) yield [owner, name || key]
    }
  }
}

/** The documented config names of each class in `folders`. */
export function documentedConfigs(folders) {
  const configs = {}
  for (const folder of folders.filter(each => fs.existsSync(each))) {
    for (const file of fs.readdirSync(folder, { recursive: true }).filter(name => name.endsWith('.js'))) {
      for (const [owner, name] of configsIn(fs.readFileSync(path.join(folder, file), 'utf8'))) {
        ;(configs[owner] ??= []).push(name)
      }
    }
  }
  return configs
}
