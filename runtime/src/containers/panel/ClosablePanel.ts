import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { CollapsiblePanel } from './CollapsiblePanel'

const config = {
  closable: false,
  closeAction: isLegacy ? 'close' : 'destroy',
  closeToolText: 'Close panel',
}

export interface ClosablePanel extends Configured<typeof config> {}

/** The part of a panel that is closed, by code or by a tool in its header. */
export abstract class ClosablePanel extends CollapsiblePanel {
  static {
    builtin(this as Foreign, 'Ext.panel.Closable', { config })
  }

  standardTools(): { before: Options[]; after: Options[] } {
    const tools = super.standardTools()
    if (this.closable) tools.after.push(closeTool(this))
    return tools
  }

  updateClosable(closable: boolean): void {
    this.tab?.setClosable?.(closable)
    const header = this.presentHeader()
    if (header && closable && !header.tools.close) header.addTool(closeTool(this))
    header?.tools.close?.setHidden(!closable)
  }

  close(): Foreign {
    if (this.fireEvent('beforeclose', this) !== false) this.doClose()
  }

  doClose(): void {
    this.fireEvent('close', this)
    if (this.closeAction === 'hide') this.hide()
    else this.destroy()
  }
}

function closeTool(panel: ClosablePanel): Options {
  return { type: 'close', tooltip: panel.closeToolText, handler: () => panel.close() }
}
