import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { isLegacy, isModern } from '../../edition'
import { Numbers } from '../../lang/Numbers'
import type { Foreign, Options } from '../../types'
import { FormField } from '../field/FormField'
import { SliderView } from './SliderView'

const config = { minValue: 0, maxValue: 100, increment: isModern ? 1 : 0, liveUpdate: false }

const values = {
  values: null as Foreign,
  vertical: false,
  decimalPrecision: (isModern ? false : 0) as number | false,
  publishOnComplete: true,
  keyIncrement: 1,
  pageSize: 10,
  clickToChange: true,
  constrainThumbs: true,
  zeroBasedSnapping: false,
  useTips: !isModern && !isLegacy,
  tipText: null as Foreign,
}

export interface Thumb {
  index: number
  value: number
  slider: MultiSlider
}

type Values = typeof values

export interface MultiSlider extends Values, Configured<typeof config> {}

/** A track with one thumb for each of its values. */
export class MultiSlider extends FormField {
  static {
    builtin(this, 'Ext.slider.Multi', {
      alternateClassName: ['Ext.slider.MultiSlider', 'Ext.field.Slider', 'Ext.form.Slider', 'Ext.slider.Slider'],
      xtype: isModern ? ['sliderfield', 'slider'] : 'multislider',
      config,
      values: { ...values, $view: SliderView },
      moot: ['animate', 'animation'],
    })
  }

  declare thumbs: Thumb[]
  /** The thumb that the user is dragging. */
  declare $dragged?: Thumb

  initValue(): void {
    const given = toList<number>(this.values ?? this.value ?? this.minValue)
    this.thumbs = given.map((value, index) => thumbOf(this, value, index))
    this.initialValue = this.originalValue = this.lastValue = this.value = this.getValue()
  }

  /** Snaps a value to the increment and keeps it in range. */
  normalizeValue(given: Foreign): number {
    const { minValue, maxValue, increment, decimalPrecision } = this
    const origin = this.zeroBasedSnapping ? 0 : minValue
    const value = Number(given) || 0
    const snap = (free: number): number =>
      increment ? origin + Math.round((free - origin) / increment) * increment : free
    const snapsMaximum = !isLegacy && !isModern && !this.zeroBasedSnapping
    const snapped = snapsMaximum && snap(value) > maxValue ? snap(maxValue) : snap(value)
    const rounded =
      decimalPrecision === false ? Numbers.correctFloat(snapped) : Number(snapped.toFixed(decimalPrecision))
    return Numbers.constrain(rounded, minValue, maxValue)
  }

  getValues(): number[] {
    return this.thumbs.map(thumb => thumb.value)
  }

  getValue(index?: number): Foreign {
    return typeof index === 'number' ? this.thumbs[index].value : this.getValues()
  }

  getRawValue(): Foreign {
    return this.getValue()
  }

  getSubmitValue(): Foreign {
    return this.getValue()
  }

  /** Takes all values, or in the classic toolkit a thumb's index and its value. */
  setValue(first?: Foreign, second?: Foreign, _animate?: Foreign, isComplete?: boolean): Foreign {
    if (isModern || Array.isArray(first)) return this.setValues(first)
    this.moveThumb(this.thumbs[first], second, isComplete)
    return this
  }

  /** The modern toolkit has one thumb for each value, and fires one `change`. The classic one never drops a thumb. */
  setValues(given: Foreign): this {
    const values = toList<number>(given ?? this.minValue)
    const added = values
      .slice(this.thumbs.length)
      .map((value, index) => thumbOf(this, value, this.thumbs.length + index))
    this.thumbs = [...this.thumbs, ...added].slice(0, isModern ? values.length : undefined)
    this.batchChanges(() => values.forEach((value, index) => this.moveThumb(this.thumbs[index], value)))
    this.value = this.getValue()
    this.redraw()
    return this
  }

  getThumbs(): Thumb[] {
    return this.thumbs
  }

  getThumb(index = 0): Thumb {
    return this.thumbs[index]
  }

  addThumb(value = 0): Thumb {
    this.setValues([...this.getValues(), value])
    return this.thumbs.at(-1)!
  }

  syncThumbs(): void {
    this.redraw()
  }

  moveThumb(thumb: Thumb, given: Foreign, isComplete?: boolean): void {
    const [value, old] = [this.normalizeValue(given), thumb.value]
    if (value === old || (!isModern && this.fireEvent('beforechange', this, value, old, thumb) === false)) return
    thumb.value = value
    this.value = this.getValue()
    this.redraw()
    if (!isModern) this.fireEvent('change', this, value, thumb)
    if (!isModern) this.checkDirty()
    else if (!this.$dragged || this.liveUpdate) this.checkChange()
    if (isComplete && !isModern) this.fireEvent('changecomplete', this, value, thumb)
  }

  checkChange(): void {
    if (isModern && !this.isConfiguring) super.checkChange()
  }

  publishValue(): void {
    if (isModern || !this.$dragged || !this.publishOnComplete) super.publishValue()
  }

  updateMinValue(): void {
    this.setValues(this.getValues())
  }

  updateMaxValue(): void {
    this.setValues(this.getValues())
  }

  reset(): this {
    this.setValues(this.originalValue)
    this.clearInvalid()
    return this
  }

  getFocusEl(): Foreign {
    return this.elementAt('[role=slider]')
  }

  /** How far along the track a value lies, in percent. */
  calculateThumbPosition(value: number): number {
    return ((value - this.minValue) / (this.maxValue - this.minValue || 1)) * 100
  }

  /** The value at a share of the track, from 0 to 1. */
  valueAtShare(share: number): number {
    return this.minValue + share * (this.maxValue - this.minValue)
  }

  nearestThumb(value: number): Thumb {
    const distance = (thumb: Thumb): number => Math.abs(thumb.value - value)
    return this.thumbs.reduce((best, thumb) => (distance(thumb) < distance(best) ? thumb : best))
  }

  /** Moves a thumb for the user, who may not push it past its neighbours. */
  slideThumb(thumb: Thumb, value: number, isComplete?: boolean): void {
    const [before, after] = this.constrainThumbs ? [this.thumbs[thumb.index - 1], this.thumbs[thumb.index + 1]] : []
    this.moveThumb(thumb, Numbers.constrain(value, before?.value, after?.value), isComplete)
  }

  startDrag(thumb: Thumb, event: Options): void {
    this.$dragged = thumb
    this.redraw()
    this.fireEvent('dragstart', this, ...dragArguments(thumb, event))
  }

  dragTo(value: number, event: Options): void {
    const thumb = this.$dragged!
    this.slideThumb(thumb, value)
    this.fireEvent('drag', this, ...dragArguments(thumb, event))
    if (isModern) this.fireEvent('dragchange', this, this, this.getValue())
  }

  endDrag(startValue: number, event: Options): void {
    const thumb = this.$dragged!
    this.$dragged = undefined
    this.redraw()
    this.fireEvent('dragend', this, ...dragArguments(thumb, event))
    this.publishValue()
    if (isModern) this.checkChange()
    else if (thumb.value !== startValue) this.fireEvent('changecomplete', this, thumb.value, thumb)
  }
}

export class SliderField extends MultiSlider {
  static {
    builtin(this, 'Ext.slider.Single', {
      alternateClassName: [
        'Ext.Slider',
        'Ext.form.SliderField',
        'Ext.slider.SingleSlider',
        'Ext.field.SingleSlider',
        'Ext.slider.Widget',
      ],
      xtype: isModern ? 'singlesliderfield' : ['slider', 'sliderfield', 'singlesliderfield', 'sliderwidget'],
    })
  }

  getValue(): number {
    return this.thumbs[0].value
  }

  setValue(value?: Foreign, _animate?: Foreign, isComplete?: Foreign): this {
    this.moveThumb(this.thumbs[0], toList(value)[0], isComplete)
    return this
  }
}

function thumbOf(slider: MultiSlider, value: number, index: number): Thumb {
  return { index, value: slider.normalizeValue(value), slider }
}

function dragArguments(thumb: Thumb, event: Options): unknown[] {
  return isModern ? [thumb.slider, thumb, thumb.slider.getValue(), event] : [event, thumb]
}
