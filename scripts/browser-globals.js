// Writes passes/data/globals.txt: the names that JavaScript and browsers define, which converted code must not shadow.
import fs from 'node:fs'
import globals from 'globals'

const names = Object.keys({ ...globals.builtin, ...globals.browser }).sort()
fs.writeFileSync(new URL('../passes/data/globals.txt', import.meta.url), `${names.join('\n')}\n`)
