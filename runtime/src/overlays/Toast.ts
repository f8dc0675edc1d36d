import { builtin } from '../class/define'
import { isPlainObject } from '../class/plain'
import { byToolkit } from '../components/configs'
import { isModern } from '../edition'
import type { Foreign, Options } from '../types'
import { FloatingWindow } from './FloatingWindow'

const showing: Toast[] = []

/** A short message at the edge of the page, which goes away by itself. */
export class Toast extends FloatingWindow {
  static {
    builtin(this, 'Ext.window.Toast', {
      alternateClassName: 'Ext.Toast',
      xtype: 'toast',
      values: {
        isWindow: false,
        baseCls: 'x-toast',
        ariaRole: 'status',
        modal: false,
        centered: null,
        closable: null,
        draggable: false,
        resizable: false,
        focusOnToFront: false,
        alwaysOnTop: 2,
        bodyPadding: 10,
        align: 't',
        paddingX: 30,
        paddingY: 10,
        spacing: 6,
        autoClose: true,
        autoCloseDelay: byToolkit(3000, 1000),
        stickWhileHover: true,
        message: null,
        timeout: null,
      },
      moot: [
        'slideInDuration',
        'slideBackDuration',
        'hideDuration',
        'slideInAnimation',
        'slideBackAnimation',
        'enableAnimations',
        'useXAxis',
      ],
    })
  }

  declare align: string
  declare paddingX: number
  declare paddingY: number
  declare spacing: number
  declare autoClose: boolean
  declare autoCloseDelay: number
  declare stickWhileHover: boolean
  declare message: Foreign
  declare timeout: number | null
  declare $timer?: ReturnType<typeof setTimeout>

  initComponent(): void {
    this.html ??= this.message
    this.closable ??= !this.autoClose
    super.initComponent()
  }

  placeOnShow(): void {
    showing.push(this)
    arrange()
    if (this.autoClose) closeLater(this)
  }

  leaveFront(): void {
    super.leaveFront()
    clearTimeout(this.$timer)
    if (showing.includes(this)) showing.splice(showing.indexOf(this), 1)
    arrange()
  }
}

function closeLater(message: Toast): void {
  message.$timer = setTimeout(() => {
    if (message.stickWhileHover && message.$node?.matches(':hover')) closeLater(message)
    else message.close()
  }, message.timeout ?? message.autoCloseDelay)
}

/** Toasts with the same alignment pile up from their edge inwards. */
function arrange(): void {
  const taken: Record<string, number> = {}
  for (const each of showing) {
    const { align, paddingX, paddingY, spacing } = each
    const distance = taken[align] ?? paddingY
    const across = align.includes('l') ? paddingX : align.includes('r') ? -paddingX : 0
    each.alignTo(document.body, `${align}-${align}`, [across, align.includes('b') ? -distance : distance])
    taken[align] = distance + each.getOuterSize().height + spacing
  }
}

/** Takes a config, or a message with its title and alignment (classic) or its timeout (modern). */
export function toast(message: Foreign, ...rest: Foreign[]): Toast {
  const [title, align = 't', iconCls] = rest
  const short: Options = isModern ? { message, timeout: rest[0] } : { html: message, title, align, iconCls }
  return new Toast(isPlainObject(message) ? message : short).show()
}
