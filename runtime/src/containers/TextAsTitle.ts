import { builtin } from '../class/define'
import { Mixin } from '../class/Mixin'
import type { Foreign } from '../types'

/** For a component whose `text` the modern toolkit calls its `title`. */
export class TextAsTitle extends Mixin {
  static {
    builtin(this, 'Ext.mixin.TextAsTitle', { values: { mixinConfig: { before: { initComponent: takeTitle } } } })
  }

  declare text: Foreign
  declare title?: Foreign
  declare setText: (text: Foreign) => unknown

  getTitle(): Foreign {
    return this.text
  }

  setTitle(title: Foreign): void {
    this.setText(title)
  }
}

function takeTitle(this: TextAsTitle): void {
  this.text ??= this.title
}
