// The shorthand configs for a panel's toolbars: `tbar`, `bbar`, `lbar`, `rbar`, `fbar` and `buttons`.
import { isPlainObject } from '../../class/plain'
import type { Side } from '../../components/configs'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { Toolbar } from '../Toolbar'

const PACKING: Options = { left: 'start', center: 'center', right: 'end' }

/** The buttons that a modern panel's `buttons` can name by key alone. */
export const STANDARD_BUTTONS: Options = Object.fromEntries(
  ['OK', 'Abort', 'Retry', 'Ignore', 'Yes', 'No', 'Cancel', 'Apply', 'Save', 'Submit', 'Help', 'Close'].map(
    (text, index) => [text.toLowerCase(), { text, weight: (index + 1) * 10 }],
  ),
)

export function barConfig(given: Foreign, dock: Side): Foreign {
  if (given.isComponent) return Object.assign(given, { dock })
  const isBar = isPlainObject(given) && (!isModern || 'items' in given || 'xtype' in given)
  return { xtype: Toolbar, ...(isBar ? given : { items: given }), dock }
}

export function footerConfig(panel: Foreign, given: Foreign): Foreign {
  const isMap = isModern && isPlainObject(given) && !('items' in given) && !('xtype' in given)
  const bar = barConfig(isMap ? namedButtons(panel, given) : given, 'bottom')
  if (bar.isComponent) return bar
  const layout = { pack: PACKING[panel.buttonAlign] ?? 'end', ...(isPlainObject(bar.layout) && bar.layout) }
  const weight = isLegacy ? 6 : undefined
  return { ui: 'footer', minButtonWidth: panel.minButtonWidth, weight, ...panel.buttonToolbar, layout, ...bar }
}

function namedButtons(panel: Foreign, map: Options): Options[] {
  const toButton = ([itemId, entry]: [string, Foreign]): Options => ({
    itemId,
    ...panel.standardButtons[itemId],
    ...(isPlainObject(entry) ? entry : entry !== true && { handler: entry }),
  })
  const buttons = Object.entries(map).filter(([, entry]) => entry)
  return buttons.map(toButton).sort((first, second) => (first.weight ?? 0) - (second.weight ?? 0))
}
