import type { ReactNode } from 'react'
import { builtin } from '../class/define'
import { Frame } from '../platform/Frame'
import { colors } from '../platform/theme'
import { Words } from '../platform/Typeface'
import type { Foreign } from '../types'
import { Container } from './Container'
import type { ViewProps } from './Render'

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

function PlaceholderView({ handle }: ViewProps<Placeholder>): ReactNode {
  return (
    <Frame handle={handle} style={{ padding: 8, borderWidth: 1, borderStyle: 'dashed', borderColor: colors.danger }}>
      <Words style={{ color: colors.danger, fontSize: 13 }}>{`${handle.gapName} was not converted`}</Words>
    </Frame>
  )
}
