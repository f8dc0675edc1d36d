import { builtin } from '../class/define'
import { nodeOf } from '../components/elements'
import type { Foreign, Options } from '../types'
import { ToolTip } from './ToolTip'

/** One tip for many elements, each registered with its own title and text. */
export class QuickTip extends ToolTip {
  static {
    builtin(this, 'Ext.tip.QuickTip', {
      alternateClassName: 'Ext.QuickTip',
      xtype: 'quicktip',
      differs: 'It shows only for the elements that are registered with it. The shared tip shows for `data-qtip`.',
    })
  }

  declare $registered?: WeakMap<Element, Options>

  register(...configs: (Options | Options[])[]): void {
    const registered = (this.$registered ??= new WeakMap())
    for (const config of configs.flat()) {
      for (const node of [config.target].flat().map(nodeOf)) if (node) registered.set(node, config)
    }
    if (!this.target) this.setTarget(document.body)
  }

  unregister(element: Foreign): void {
    this.$registered?.delete(nodeOf(element)!)
  }

  triggerAt(under: HTMLElement | null): HTMLElement | null {
    return !under || this.$registered?.has(under) ? under : this.triggerAt(under.parentElement)
  }

  show(...args: Foreign[]): Foreign {
    const tip = this.triggerElement && this.$registered?.get(this.triggerElement)
    if (tip) this.setTitle(tip.title ?? '').update(tip.text)
    return super.show(...args)
  }
}
