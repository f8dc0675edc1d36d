import { Button } from '@blueprintjs/core'
import {
  CalendarIcon,
  CaretDownIcon,
  CrossIcon,
  EyeOpenIcon,
  MinusIcon,
  PlusIcon,
  SearchIcon,
  TimeIcon,
} from '@blueprintjs/icons'
import type { ComponentType, MouseEvent, ReactNode } from 'react'
import { classes } from '../../components/css'
import { Icon } from '../../components/Icon'
import { Render } from '../../components/Render'
import { DomEvent } from '../../dom/DomEvent'
import type { TextField } from '../TextField'
import type { FieldTrigger } from './FieldTrigger'

/** The triggers that Ext's themes draw, by the word in their class name. */
const THEME_ICONS: Record<string, ComponentType> = {
  arrow: CaretDownIcon,
  expand: CaretDownIcon,
  clear: CrossIcon,
  search: SearchIcon,
  date: CalendarIcon,
  time: TimeIcon,
  reveal: EyeOpenIcon,
  spinup: PlusIcon,
  spindown: MinusIcon,
}

/** Keeps the focus in the input while the user presses something that belongs to it. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault()
}

export function triggerButtons(field: TextField, side: string): ReactNode[] {
  return Object.values<FieldTrigger>(field.getTriggers())
    .filter(trigger => trigger.side === side && trigger.isVisible())
    .sort((first, second) => first.weight - second.weight)
    .map(trigger => <TriggerButton key={trigger.id} trigger={trigger} />)
}

function TriggerButton({ trigger }: { trigger: FieldTrigger }): ReactNode {
  const { field, cls, iconCls, component } = trigger
  if (component) {
    return (
      <div data-trigger={trigger.id} className="e2r-trigger-holder">
        <Render handle={component} />
      </div>
    )
  }
  const ThemeIcon = iconCls ? undefined : THEME_ICONS[cls ? (/x-form-(\w+)-trigger/.exec(cls)?.[1] ?? '') : 'arrow']
  // Ext's theme sets the icon font on every trigger, so applications name only the glyph.
  const glyph = !iconCls && /\bfa-/.test(cls) ? `x-fa ${cls}` : iconCls
  return (
    <Button
      className={classes('e2r-trigger x-form-trigger', glyph === iconCls && cls, trigger.extraCls)}
      style={{ width: trigger.width ?? undefined }}
      icon={ThemeIcon ? <ThemeIcon /> : glyph ? <Icon iconCls={glyph} /> : undefined}
      aria-label={trigger.tooltip ?? trigger.id}
      data-trigger={trigger.id}
      data-qtip={trigger.tooltip ?? undefined}
      disabled={field.disabled || trigger.disabled}
      tabIndex={-1}
      onMouseDown={keepFocus}
      onClick={event => {
        field.$input?.focus()
        trigger.onClick(new DomEvent(event.nativeEvent))
      }}
    />
  )
}
