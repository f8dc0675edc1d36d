// Writes passes/data/globals.txt: the names that JavaScript and browsers define, which converted code must not shadow.
// With --check, fails if it is stale.
import globals from 'globals'
import { writeGenerated } from './generated.js'

const names = Object.keys({ ...globals.builtin, ...globals.browser }).sort()
writeGenerated('passes/data/globals.txt', `${names.join('\n')}\n`, 'node scripts/browser-globals.js')
