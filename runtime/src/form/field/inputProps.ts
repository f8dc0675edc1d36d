// Connects a native input to its field.
import { type ChangeEvent, type InputHTMLAttributes, useCallback } from 'react'
import { classes, parseStyle } from '../../components/css'
import { DomEvent } from '../../dom/DomEvent'
import { isModern } from '../../edition'
import { toTemplate } from '../../template/XTemplate'
import type { Foreign } from '../../types'
import type { FormField } from './FormField'
import { labelling } from './LabelFrame'

type Control = HTMLInputElement & HTMLTextAreaElement

/** A ref that gives the field its input, and the input's keys. */
export function useInputRef(handle: FormField): (node: Foreign) => void {
  return useCallback(
    (node: Control | null) => {
      if (node) return attach(handle, node)
    },
    [handle],
  )
}

// These listeners are native, so that a key which the field uses up never reaches those of the window around it.
function attach(field: FormField, node: Control): () => void {
  const listening = new AbortController()
  const options = { signal: listening.signal }
  node.addEventListener('keydown', event => field.onKeyDown(new DomEvent(event)), options)
  node.addEventListener('keypress', event => field.onKeyPress(new DomEvent(event)), options)
  node.addEventListener('keyup', event => field.onKeyUp(new DomEvent(event)), options)
  for (const [name, value] of extraAttributes(field)) node.setAttribute(name, value)
  field.$input = node
  return () => {
    listening.abort()
    field.$input = null
  }
}

function extraAttributes(field: FormField): [string, string][] {
  const fromSpec = Object.entries<Foreign>(
    (isModern ? field.component : (field.autoCreate ?? field.defaultAutoCreate)) ?? {},
  ).filter(([name]) => !/^(tag|cls|style|cn|xtype)$/.test(name))
  if (!field.inputAttrTpl) return fromSpec
  const template = document.createElement('template')
  template.innerHTML = `<input ${toTemplate(field.inputAttrTpl).apply(field)}>`
  const fromMarkup = [...(template.content.firstElementChild?.attributes ?? [])]
  return [...fromSpec, ...fromMarkup.map(({ name, value }): [string, string] => [name, value])]
}

/** The attributes that every field's input has. */
export function commonProps(handle: FormField): Omit<InputHTMLAttributes<HTMLElement>, 'size'> {
  return {
    ...labelling(handle),
    ...{ 'data-field': '' },
    id: handle.getInputId(),
    name: handle.inputName(),
    disabled: handle.disabled,
    tabIndex: (handle as Foreign).tabIndex ?? undefined,
  }
}

/** The attributes of an input whose text is the field's raw value. */
export function textProps(handle: FormField): Foreign {
  return {
    ...commonProps(handle),
    value: handle.inputType === 'file' ? undefined : String(handle.rawValue ?? ''),
    readOnly: handle.readOnly,
    intent: handle.hasActiveError() && handle.invalidCls ? 'danger' : undefined,
    style: parseStyle(handle.fieldStyle),
    onChange: (event: ChangeEvent) => handle.onFieldMutation(new DomEvent(event.nativeEvent)),
  }
}

export function inputClasses(handle: FormField): string {
  return classes(
    'x-form-field',
    [handle.fieldCls, handle.fieldClass, handle.inputCls],
    handle.readOnly && handle.readOnlyCls,
    handle.dirty && handle.dirtyCls,
    handle.hasFocus && handle.focusClass,
    handle.hasActiveError() && handle.invalidClass,
  )
}
