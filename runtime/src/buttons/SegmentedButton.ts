import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { toList } from '../class/plain'
import { Container } from '../components/Container'
import { whileFlagged } from '../components/flags'
import { isModern } from '../edition'
import { Layout } from '../layout/Layout'
import type { Foreign } from '../types'
import { Button } from './Button'

const config = {
  allowDepress: false,
  allowMultiple: false,
  allowToggle: true,
  forceSelection: false,
  vertical: false,
  defaultUI: null as string | null,
  value: undefined as Foreign,
}

export interface SegmentedButton extends Omit<Configured<typeof config>, 'setValue'> {}

/** Joined buttons. The value is that of the pressed one, or its index if it has none. */
export class SegmentedButton extends Container {
  static {
    builtin(this, 'Ext.button.Segmented', {
      alternateClassName: 'Ext.SegmentedButton',
      xtype: 'segmentedbutton',
      config,
      values: {
        $hasBody: false,
        $defaultLayout: { type: Layout, $class: 'e2r-segments' },
        isSegmentedButton: true,
        baseCls: 'x-segmented-button',
        ariaRole: 'group',
        defaultType: Button,
        defaultBindProperty: 'value',
        publishes: ['value'],
        twoWayBindable: ['value'],
        pressedButtons: null,
      },
    })
  }

  /** True while the buttons are being brought in line with a new value. */
  declare $applying?: boolean
  declare pressedButtons: Foreign

  initComponent(): void {
    super.initComponent()
    const named = isModern ? this.pressedButtons?.map((given: Foreign) => this.getComponent(given)) : undefined
    const pressed = named ?? this.getPressedButtons()
    const wanted = toList(this.value ?? pressed.map((button: Button) => valueOf(this, button)))
    if (!wanted.length && this.forceSelection && this.items.length) wanted.push(valueOf(this, this.items.first()))
    for (const button of this.items) button.pressed = wanted.includes(valueOf(this, button))
    this.value = this.allowMultiple ? wanted : (wanted[0] ?? null)
    if (wanted.length && !isModern) this.fireEvent('change', this, this.value, undefined)
  }

  rootClasses(): unknown[] {
    return [super.rootClasses(), 'bp6-button-group', this.vertical && 'bp6-vertical']
  }

  onBeforeAdd(button: Foreign): boolean | void {
    button.enableToggle = this.allowToggle
    button.allowDepress = this.allowMultiple || this.allowDepress
    button.ui ??= this.defaultUI
    button.on(isModern ? 'beforepressedchange' : 'beforetoggle', (_: Button, pressed: boolean) => {
      return pressed || this.$applying || !this.forceSelection || this.getPressedButtons().length > 1
    })
    return super.onBeforeAdd(button)
  }

  getPressedButtons(): Button[] {
    return this.getInnerItems().filter(button => button.pressed)
  }

  setPressedButtons(buttons: Foreign): void {
    this.setValue(toList(buttons).map(given => valueOf(this, this.getComponent(given))))
  }

  isPressed(button: Button): boolean {
    return button.pressed
  }

  setValue(value: Foreign): this {
    if (this.$collecting) return Object.assign(this, { value })
    const wanted = toList(value)
    const isWanted = (button: Button, index: number): boolean =>
      wanted.includes(valueOf(this, button)) || (wanted.includes(index) && !this.items.findBy(b => b.value === index))
    const pressed = this.getInnerItems().filter(isWanted)
    whileFlagged(this, '$applying', () => {
      for (const button of this.getPressedButtons()) if (!pressed.includes(button)) button.toggle(false)
      for (const button of pressed) button.toggle(true)
    })
    noteValue(this, wanted)
    return this
  }

  onButtonToggle(button: Button, pressed: boolean): void {
    const announce = (): boolean => this.fireEvent('toggle', this, button, pressed)
    if (this.$applying) return void (isModern && announce())
    const others = pressed && !this.allowMultiple ? this.getPressedButtons().filter(each => each !== button) : []
    whileFlagged(this, '$applying', () => others.forEach(other => other.toggle(false)))
    if (isModern) announce()
    noteValue(this)
    if (!isModern) announce()
  }
}

function valueOf(group: SegmentedButton, button: Button): unknown {
  return button.value ?? group.items.indexOf(button)
}

/** The values that `order` names come first, and in that order. */
function noteValue(group: SegmentedButton, order: unknown[] = toList(group.value)): void {
  const old = group.value
  const pressed = group.getPressedButtons().map(button => valueOf(group, button))
  const values = [...new Set([...order.filter(value => pressed.includes(value)), ...pressed])]
  if (values.length === toList(old).length && values.every(value => toList(old).includes(value))) return
  group.value = group.allowMultiple ? values : (values[0] ?? null)
  group.configChanged('value', group.value)
  group.fireEvent('change', group, group.value, old)
}
