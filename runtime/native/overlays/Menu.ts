import { builtin } from '../class/define'
import { Container } from '../components/Container'
import { colors } from '../platform/theme'
import type { Foreign } from '../types'

/** The `menu` of a button: a column of buttons, which closes when one is tapped. */
export class Menu extends Container {
  static {
    builtin(this, 'Ext.menu.Menu', {
      values: {
        defaultType: 'button',
        floated: true,
        hidden: true,
        modal: true,
        hideOnMaskTap: true,
        minWidth: 220,
        padding: 8,
        style: { backgroundColor: colors.paper, borderRadius: 8 },
      },
    })
  }

  onBeforeAdd(item: Foreign): boolean | void {
    item.on('tap', () => this.hide())
    return super.onBeforeAdd(item)
  }
}
