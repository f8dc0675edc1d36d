import { builtin } from '../class/define'
import type { Foreign } from '../types'
import { Container } from './Container'
import { PlaceholderView } from './gapViews'

/** Stands where a component could not be converted, and says which. */
export class Placeholder extends Container {
  static {
    builtin(this, 'Ext.Placeholder', { values: { $view: PlaceholderView, gapName: 'A component' } })
  }

  declare gapName: string

  initComponent(): void {
    // What these mean to the missing class is unknown.
    const isComponent = (item: Foreign): boolean => Boolean(item?.xtype || item?.isComponent)
    Object.assign(this, { items: [this.items].flat().filter(isComponent), layout: null, tpl: null, loader: null })
    super.initComponent()
  }
}
