import { Button, ControlGroup, InputGroup } from '@blueprintjs/core'
import { CrossIcon } from '@blueprintjs/icons'
import type { ReactNode } from 'react'
import { classes } from '../components/css'
import type { ViewProps } from '../components/Render'
import { DomEvent } from '../dom/DomEvent'
import { isModern } from '../edition'
import { Strings } from '../lang/Strings'
import type { Foreign, Options } from '../types'
import { inputClasses, textProps, useInputRef } from './field/inputProps'
import { LabelFrame } from './field/LabelFrame'
import { keepFocus, triggerButtons } from './field/TriggerButtons'
import type { TextField } from './TextField'

interface Props extends ViewProps<TextField> {
  /** More attributes for the input. */
  input?: Options
  /** More controls, after the triggers. */
  children?: ReactNode
}

export function TextFieldView({ handle, input, children }: Props): ReactNode {
  const inputRef = useInputRef(handle)
  const { grow, growMin, growMax, size, rawValue } = handle
  const width = grow
    ? `clamp(${growMin}px, ${String(rawValue ?? '').length + 4}ch, ${growMax}px)`
    : size && `${size + 4}ch`
  return (
    <LabelFrame handle={handle}>
      <ControlGroup className="e2r-field-control" style={{ width: width || undefined }}>
        <InputGroup
          {...typingProps(handle)}
          inputClassName={textClasses(handle)}
          inputRef={inputRef}
          type={handle.inputType}
          leftElement={leftTriggers(handle)}
          rightElement={clearButton(handle)}
          {...input}
        />
        {triggerButtons(handle, 'right')}
        {children}
      </ControlGroup>
    </LabelFrame>
  )
}

function leftTriggers(handle: TextField): Foreign {
  const buttons = triggerButtons(handle, 'left')
  return buttons.length ? <>{buttons}</> : undefined
}

function clearButton(handle: TextField): Foreign {
  if (!handle.showsClearButton()) return undefined
  return (
    <Button
      variant="minimal"
      icon={<CrossIcon />}
      aria-label="Clear"
      tabIndex={-1}
      onMouseDown={keepFocus}
      onClick={event => handle.onClearIconTap(new DomEvent(event.nativeEvent))}
    />
  )
}

export function textClasses(handle: TextField): string {
  return classes(
    inputClasses(handle),
    !handle.rawValue && [handle.emptyCls, handle.emptyClass],
    !handle.allowBlank && handle.requiredCls,
  )
}

/** The attributes that single-line and multi-line inputs share. */
export function typingProps(handle: TextField): Options {
  const { maxLength, autoComplete, textAlign } = handle
  const props = textProps(handle)
  const onOff = (flag: unknown): Foreign => (typeof flag === 'boolean' ? (flag ? 'on' : 'off') : (flag ?? undefined))
  return {
    ...props,
    style: { textAlign: textAlign ?? undefined, ...props.style },
    readOnly: !handle.acceptsTyping(),
    placeholder: Strings.htmlDecode(handle.emptyText) || undefined,
    maxLength:
      (isModern || handle.enforceMaxLength) && maxLength && maxLength < Number.MAX_VALUE ? maxLength : undefined,
    autoComplete: onOff(autoComplete) ?? 'off',
    autoCapitalize: onOff(handle.autoCapitalize),
    autoCorrect: onOff(handle.autoCorrect),
    'aria-required': handle.required || !handle.allowBlank || undefined,
    onPaste: (event: Foreign) => handle.fireEvent('paste', handle, new DomEvent(event.nativeEvent)),
  }
}
