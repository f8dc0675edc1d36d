// A component's key bindings: `keyMap: { 'CTRL+S': 'onSave' }`, and Ext 3's `keys: [{ key: 13, fn }]`.
import { callback } from '../class/callback'
import { toList } from '../class/plain'
import { DomEvent } from '../dom/DomEvent'
import type { Foreign, Options } from '../types'

export function listenForKeys(component: Foreign): void {
  component.$node?.addEventListener('keydown', (native: KeyboardEvent) => {
    const event: Foreign = new DomEvent(native)
    const { scope, ...bindings } = (component.keyMapEnabled && component.keyMap) || {}
    for (const [name, entry] of Object.entries<Foreign>(bindings)) {
      if (!entry || !isNamed(name, native, event)) continue
      callback(entry.handler ?? entry, entry.scope ?? scope, [event, component], 0, component)
    }
    for (const binding of toList<Options>(component.keys)) {
      if (!isBound(binding, native)) continue
      ;(binding.fn ?? binding.handler).call(binding.scope ?? window, native.keyCode, event)
      if (binding.stopEvent) event.stopEvent()
    }
  })
}

function isNamed(name: string, native: KeyboardEvent, codes: Options): boolean {
  const parts = name.toUpperCase().split(/[+-](?=.)/)
  const key = parts.pop()!
  const wants = (...names: string[]): boolean => names.some(each => parts.includes(each))
  const modifiersFit =
    wants('*') ||
    (wants('CTRL', 'CONTROL', 'CMD', 'META', 'CMDORCTRL') === (native.ctrlKey || native.metaKey) &&
      wants('ALT') === native.altKey &&
      (wants('SHIFT') === native.shiftKey || /^\W$/.test(key)))
  const code = /^#?\d\d+$/.test(key) ? Number(key.replace('#', '')) : codes[key]
  return modifiersFit && (code === native.keyCode || key === native.key.toUpperCase())
}

function isBound({ key, shift, ctrl, alt }: Options, native: KeyboardEvent): boolean {
  const codes = typeof key === 'string' ? [...key.toUpperCase()].map(letter => letter.charCodeAt(0)) : toList(key)
  const fits = (wanted: boolean | undefined, held: boolean): boolean => wanted === undefined || wanted === held
  return (
    codes.includes(native.keyCode) &&
    fits(shift, native.shiftKey) &&
    fits(ctrl, native.ctrlKey) &&
    fits(alt, native.altKey)
  )
}
