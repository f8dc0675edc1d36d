import { callback } from '../../class/callback'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'
import { Box } from '../Box'
import { replacing } from '../configs'
import { ProgressView } from './ProgressView'

const config = { value: 0, text: null as Foreign, textTpl: replacing() }

export interface Progress extends Configured<typeof config> {}

/** A progress bar with a text on it. */
export class Progress extends Box {
  static {
    builtin(this, 'Ext.ProgressBar', {
      alternateClassName: ['Ext.Progress', 'Ext.ProgressBarWidget'],
      xtype: ['progressbar', 'progress', 'progressbarwidget'],
      config,
      values: { $view: ProgressView, baseCls: 'x-progress', defaultBindProperty: 'value' },
      moot: ['animate'],
    })
  }

  declare waitTimer?: ReturnType<typeof setInterval>

  initComponent(): void {
    super.initComponent()
    if (this.textTpl) this.text = textFor(this)
  }

  updateValue(value: number): void {
    if (this.textTpl) this.text = textFor(this)
    this.fireEvent('update', this, value, this.text)
  }

  updateProgress(value?: number, text?: Foreign): this {
    this.value = value || 0
    this.text = text ?? (this.textTpl ? textFor(this) : this.text)
    this.configChanged('value', this.value)
    this.fireEvent('update', this, this.value, text)
    return this
  }

  updateText(text: Foreign): this {
    this.text = text
    this.redraw()
    return this
  }

  /** Fills the bar again and again, until `duration` has passed or `reset` is called. */
  wait({ interval = 1000, increment = 10, duration, text, fn, scope }: Options = {}): this {
    if (this.isWaiting()) return this
    let steps = 0
    const step = (): void => {
      if (!duration || steps * interval < duration)
        return void this.updateProgress(((steps++ % increment) + 1) / increment)
      this.reset()
      callback(fn, scope ?? this)
    }
    this.waitTimer = setInterval(step, interval)
    step()
    return this.updateText(text ?? this.text)
  }

  isWaiting(): boolean {
    return this.waitTimer !== undefined
  }

  reset(hide?: boolean): this {
    clearInterval(this.waitTimer)
    this.waitTimer = undefined
    if (hide === true) this.hide()
    return this.updateProgress(0)
  }

  doDestroy(): void {
    clearInterval(this.waitTimer)
    super.doDestroy()
  }
}

function textFor(bar: Progress): string {
  return bar.lookupTpl('textTpl').apply({ value: bar.value, percent: Math.round(bar.value * 100) })
}
