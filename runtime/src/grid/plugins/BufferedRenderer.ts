import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import { ComponentPlugin } from '../../class/Plugin'
import type { Callback, Foreign, Options } from '../../types'

/** Grids are always virtualized, so this has nothing to add. */
export class BufferedRenderer extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.BufferedRenderer', {
      alias: 'plugin.bufferedrenderer',
      moot: [
        'leadingBufferZone',
        'trailingBufferZone',
        'numFromEdge',
        'scrollToLoadBuffer',
        'synchronousRender',
        'variableRowHeight',
      ],
    })
  }

  /** Takes the options of `ensureVisible`, or as in Ext 4 `(select, callback, scope)`. */
  scrollTo(index: number, given?: Options | boolean, callback?: Callback, scope?: Foreign): void {
    this.cmp.ensureVisible(index, isPlainObject(given) ? given : { select: given, callback, scope })
  }
}
