import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { Foreign } from '../../types'
import type { MultiSlider, Thumb } from './SliderField'

/** Makes a slider show a text by the thumb that is being dragged. */
export class SliderTip extends ComponentPlugin {
  static {
    builtin(this, 'Ext.slider.Tip', { alternateClassName: 'Ext.ux.SliderTip', xtype: 'slidertip' })
  }

  init(slider: MultiSlider): void {
    slider.useTips = true
    slider.tipText = (thumb: Thumb) => this.getText(thumb)
  }

  getText(thumb: Thumb): Foreign {
    return String(thumb.value)
  }
}
