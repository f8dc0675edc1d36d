import { builtin } from '../class/define'
import type { Foreign } from '../types'
import { Layout } from './Layout'

/** The child fills the container, and gives it its size where it has none. */
export class FitLayout extends Layout {
  static {
    builtin(this, 'Ext.layout.container.Fit', {
      alternateClassName: ['Ext.layout.Fit', 'Ext.layout.FitLayout'],
      alias: 'layout.fit',
      values: { type: 'fit', isFlow: false, $class: 'e2r-layout-fit' },
    })
  }

  itemClasses(item: Foreign): unknown {
    return [super.itemClasses(item), 'x-fit-item']
  }
}

export class CenterLayout extends Layout {
  static {
    builtin(this, 'Ext.layout.container.Center', {
      alternateClassName: ['Ext.layout.Center', 'Ext.ux.layout.Center'],
      alias: ['layout.center', 'layout.ux.center'],
      values: { type: 'center', isFlow: false, $class: 'e2r-layout-center' },
    })
  }
}

export class FloatLayout extends Layout {
  static {
    builtin(this, 'Ext.layout.Float', { alias: 'layout.float', values: { type: 'float', $class: 'e2r-layout-wrap' } })
  }
}
