import { builtin } from '../class/define'
import { isPlainObject } from '../class/plain'
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import type { DomEvent } from './DomEvent'
import { keyCodes } from './keyCodes'
import { KeyMap } from './KeyMap'

const NAMED_KEYS: Options = {
  left: keyCodes.LEFT,
  right: keyCodes.RIGHT,
  up: keyCodes.UP,
  down: keyCodes.DOWN,
  space: keyCodes.SPACE,
  pageUp: keyCodes.PAGE_UP,
  pageDown: keyCodes.PAGE_DOWN,
  del: keyCodes.DELETE,
  backspace: keyCodes.BACKSPACE,
  home: keyCodes.HOME,
  end: keyCodes.END,
  enter: keyCodes.ENTER,
  esc: keyCodes.ESC,
  tab: keyCodes.TAB,
}

/** A key map whose config names a handler for each key, as in `{ enter: fn, esc: fn }`. */
export class KeyNav extends KeyMap {
  static {
    builtin(this, 'Ext.util.KeyNav', {
      alternateClassName: 'Ext.KeyNav',
      values: { defaultEventAction: isLegacy && 'stopEvent', disabled: false },
      readElsewhere: Object.keys(NAMED_KEYS),
      moot: ['forceKeyDown'],
    })
  }

  declare defaultEventAction: string | false
  declare disabled: boolean

  /** Takes a config, or `(target, config)`. */
  construct(given: Foreign, legacyConfig?: Options): void {
    const config: Options = isPlainObject(given) ? given : { ...legacyConfig, target: given }
    super.construct(config)
    this.addBindings(config)
    this.setDisabled(this.disabled)
  }

  addBindings(config: Options): void {
    for (const [name, entry] of Object.entries(config)) {
      const key = NAMED_KEYS[name] ?? (keyCodes as Options)[name] ?? Number(name)
      if (!key || !entry) continue
      const binding: Options = typeof entry === 'function' ? { fn: entry } : entry
      const scope = binding.scope ?? config.scope ?? this.scope ?? this
      const fn = (_key: number, event: DomEvent) => (binding.fn ?? binding.handler).call(scope, event, this)
      this.addBinding({ defaultEventAction: this.defaultEventAction, ...binding, key, fn })
    }
  }
}
