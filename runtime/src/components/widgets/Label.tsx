import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { isModern } from '../../edition'
import { Box } from '../Box'
import { BoxView } from '../BoxView'
import { getCmp } from '../registry'
import type { ViewProps } from '../Render'

/** A piece of text, which may name the field that it stands for. */
export class Label extends Box {
  static {
    builtin(this, 'Ext.form.Label', {
      alternateClassName: 'Ext.Label',
      xtype: 'label',
      values: { $view: isModern ? BoxView : LabelView, baseCls: 'x-label', text: null, forId: null },
    })
  }

  declare text: string | null
  declare forId: string | null

  setText(text: string, encode = true): this {
    this.text = encode ? text : null
    super.update(encode ? '' : text)
    return this
  }

  update(...args: Parameters<Box['update']>): void {
    this.text = null
    super.update(...args)
  }
}

function LabelView({ handle }: ViewProps<Label>): ReactNode {
  const { forId, text } = handle
  return (
    <label {...handle.rootProps()} onClick={() => forId && getCmp(forId)?.focus()} htmlFor={forId ?? undefined}>
      {text || handle.renderContent()}
    </label>
  )
}
