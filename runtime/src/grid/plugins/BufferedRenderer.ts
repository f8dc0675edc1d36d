import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'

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

  scrollTo(index: number, select?: boolean): void {
    this.cmp.ensureVisible(index, { select })
  }
}
