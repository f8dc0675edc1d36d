import type { ReactNode } from 'react'
import { callback } from '../../class/callback'
import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { Box } from '../Box'
import type { ViewProps } from '../Render'

const COLORS = `000000 993300 333300 003300 003366 000080 333399 333333 800000 FF6600 808000 008000 008080 0000FF 666699
  808080 FF0000 FF9900 99CC00 339966 33CCCC 3366FF 800080 969696 FF00FF FFCC00 FFFF00 00FF00 00FFFF 00CCFF 993366 C0C0C0
  FF99CC FFCC99 FFFF99 CCFFCC CCFFFF 99CCFF CC99FF FFFFFF`.split(/\s+/)

/** A palette. Its colours are six hexadecimal digits, with no `#`. */
export class ColorPicker extends Box {
  static {
    builtin(this, 'Ext.picker.Color', {
      alternateClassName: 'Ext.ColorPalette',
      xtype: ['colorpicker', 'colorpalette'],
      values: {
        $view: ColorPickerView,
        baseCls: 'x-color-picker',
        colors: COLORS,
        value: null,
        allowReselect: false,
        handler: null,
      },
    })
  }

  declare colors: string[]
  declare value: string | null
  declare allowReselect: boolean
  declare handler: Foreign
  declare scope: Foreign

  select(given: string, silent?: boolean): void {
    const color = given.replace('#', '')
    if (color === this.value && !this.allowReselect) return
    this.value = color
    this.redraw()
    if (silent === true) return
    this.fireEvent('select', this, color)
    callback(this.handler, this.scope, [this, color], 0, this)
  }

  clear(): void {
    this.value = null
    this.redraw()
  }

  getValue(): string | null {
    return this.value
  }
}

function ColorPickerView({ handle }: ViewProps<ColorPicker>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-palette')} role="group">
      {handle.colors.map((color, index) => (
        <button
          key={index}
          type="button"
          aria-label={`#${color}`}
          aria-pressed={color === handle.value}
          disabled={handle.disabled}
          style={{ background: `#${color}` }}
          onClick={() => handle.select(color)}
        />
      ))}
    </div>
  )
}
