import { builtin } from '../class/define'
import { Box } from '../components/Box'
import { isModern } from '../edition'
import type { Foreign } from '../types'
import { SeparatorView } from './SeparatorView'

export class ToolbarItem extends Box {
  static {
    builtin(this, 'Ext.toolbar.Item', {
      alternateClassName: 'Ext.Toolbar.Item',
      xtype: 'tbitem',
      moot: ['overflowText'],
    })
  }
}

export class ToolbarText extends ToolbarItem {
  static {
    builtin(this, 'Ext.toolbar.TextItem', {
      alternateClassName: 'Ext.Toolbar.TextItem',
      xtype: 'tbtext',
      values: { baseCls: 'x-toolbar-text', componentCls: 'e2r-toolbar-text', text: '' },
    })
  }

  declare text: Foreign

  construct(given?: Foreign): void {
    super.construct(typeof given === 'string' ? { text: given } : given)
  }

  initComponent(): void {
    this.html ??= this.text
    super.initComponent()
  }

  setText(text: Foreign): void {
    this.text = text
    this.update(text)
  }
}

export class ToolbarSeparator extends ToolbarItem {
  static {
    builtin(this, 'Ext.toolbar.Separator', {
      alternateClassName: 'Ext.Toolbar.Separator',
      xtype: 'tbseparator',
      values: { $view: SeparatorView, baseCls: 'x-toolbar-separator' },
    })
  }
}

/** A gap. The modern one takes all the spare room unless it has a width. */
export class ToolbarSpacer extends Box {
  static {
    builtin(this, 'Ext.toolbar.Spacer', {
      alternateClassName: ['Ext.Toolbar.Spacer', 'Ext.Spacer'],
      xtype: ['tbspacer', 'spacer'],
      values: { baseCls: 'x-toolbar-spacer' },
    })
  }

  initComponent(): void {
    if (isModern && !this.width && !this.height) this.flex ??= 1
    super.initComponent()
  }
}

export class ToolbarFill extends Box {
  static {
    builtin(this, 'Ext.toolbar.Fill', {
      alternateClassName: 'Ext.Toolbar.Fill',
      xtype: 'tbfill',
      values: { isFill: true, flex: 1 },
    })
  }
}
