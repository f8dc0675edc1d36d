import { builtin } from '../class/define'
import { isPlainObject } from '../class/plain'
import { Box } from '../components/Box'
import { colors } from '../platform/theme'
import type { Foreign } from '../types'

/** A short message near the bottom of the screen, which goes away by itself. */
export class Toast extends Box {
  static {
    builtin(this, 'Ext.Toast', {
      xtype: 'toast',
      values: {
        floated: true,
        hidden: true,
        alwaysOnTop: 2,
        bottom: 48,
        padding: 12,
        style: { color: colors.paper, backgroundColor: colors.ink, borderRadius: 8 },
        message: null,
        timeout: 1000,
      },
    })
  }

  declare message: Foreign
  declare timeout: number

  initComponent(): void {
    this.html ??= this.message
    super.initComponent()
  }

  placeOnShow(): void {
    setTimeout(() => this.destroy(), this.timeout)
  }
}

export function toast(message: Foreign, timeout?: unknown): Toast {
  return new Toast(
    isPlainObject(message) ? message : { message, ...(typeof timeout === 'number' && { timeout }) },
  ).show()
}
