import { builtin } from '../../class/define'
import { isModern } from '../../edition'
import { Box } from '../Box'
import { BoxView } from '../BoxView'
import { LabelView } from './LabelView'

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
