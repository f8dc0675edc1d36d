// A component's key bindings: `keyMap: { 'CTRL+S': 'onSave' }`.
import { callback } from '../class/callback'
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
