import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import type { Foreign } from '../types'
import { TextAsTitle } from './TextAsTitle'
import { TitleView } from './TitleView'

const config = {
  text: null as Foreign,
  textAlign: null as string | null,
  iconAlign: null as string | null,
  iconCls: null as string | null,
  icon: null as string | null,
  glyph: null as Foreign,
}

export interface Title extends Configured<typeof config> {}

/** The text and icon of a header or a bar. */
export class Title extends Box {
  static {
    builtin(this, 'Ext.panel.Title', {
      alternateClassName: 'Ext.Title',
      xtype: ['title', 'paneltitle'],
      mixins: [TextAsTitle],
      config,
      values: { $view: TitleView, baseCls: 'x-title', defaultBindProperty: 'text' },
    })
  }
}
