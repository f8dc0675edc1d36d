// The buttons of a message box.
import { isPlainObject, toList } from '../class/plain'
import { byToolkit } from '../components/configs'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import type { MessageBox } from './MessageBox'

const BUTTON_IDS = ['ok', 'yes', 'no', 'cancel']

/** Each toolkit names sets of buttons in its own way: as bits, as a map, or as configs. */
function buttonSet(...ids: string[]): Foreign {
  if (isLegacy) return Object.fromEntries(ids.map(id => [id, true]))
  if (!isModern) return ids.reduce((bits, id) => bits | (1 << BUTTON_IDS.indexOf(id)), 0)
  const configs = ids.toReversed().map(itemId => ({ itemId, ui: itemId === ids[0] ? 'action' : undefined }))
  return ids.length > 1 ? configs : configs[0]
}

export const BUTTON_SETS = {
  OK: buttonSet('ok'),
  YES: buttonSet('yes'),
  NO: buttonSet('no'),
  CANCEL: buttonSet('cancel'),
  OKCANCEL: buttonSet('ok', 'cancel'),
  YESNO: buttonSet('yes', 'no'),
  YESNOCANCEL: buttonSet('yes', 'no', 'cancel'),
}

/** Returns them by index and by id. The modern toolkit has none, and makes its buttons anew for each message. */
export function addStandardButtons(box: MessageBox): MessageBox['msgButtons'] {
  const buttons = isModern ? [] : BUTTON_IDS.map(itemId => addButton(box, { itemId }))
  return Object.assign(buttons, Object.fromEntries(buttons.map(button => [button.itemId, button])))
}

function addButton(box: MessageBox, config: Options): Foreign {
  const listeners = { [byToolkit('click', 'tap')]: (button: Foreign) => box.btnCallback(button) }
  return box.bottomTb.add({ text: box.buttonText[config.itemId], ...config, listeners })
}

/** The four standard buttons stay from one message to the next, since applications hold on to them. */
export function showButtons(box: MessageBox, { buttons, buttonText }: Options): void {
  const areConfigs = Array.isArray(buttons) || buttons?.itemId || buttons?.text
  const texts = areConfigs ? {} : { ...buttonText, ...(isPlainObject(buttons) && buttons) }
  for (const extra of box.bottomTb.items.items.slice(box.msgButtons.length)) extra.destroy()
  for (const [index, button] of box.msgButtons.entries()) {
    const id = BUTTON_IDS[index]
    button.setText(typeof texts[id] === 'string' ? texts[id] : box.buttonText[id])
    button.setHidden(!texts[id] && !(typeof buttons === 'number' && buttons & (1 << index)))
  }
  for (const given of areConfigs ? toList(buttons) : [])
    addButton(box, typeof given === 'string' ? { text: given } : given)
  box.bottomTb.setHidden(!box.bottomTb.child('[hidden=false]'))
}
