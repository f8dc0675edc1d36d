import type { ReactNode } from 'react'
import { TextInput, type TextInputProps } from 'react-native'
import { parseStyle } from '../components/css'
import type { ViewProps } from '../components/Render'
import { later } from '../components/rendering'
import { DomEvent } from '../dom/DomEvent'
import { keyCodes } from '../dom/keyCodes'
import { Strings } from '../lang/Strings'
import { Control } from '../platform/Control'
import { FONT_SIZE, textStyle } from '../platform/styles'
import { colors, TAP_SIZE } from '../platform/theme'
import type { Foreign } from '../types'
import { LabelFrame, labelling } from './field/LabelFrame'
import type { TextField } from './TextField'

const MODES: Record<string, TextInputProps['inputMode']> = { email: 'email', url: 'url', tel: 'tel', search: 'search' }

interface Props extends ViewProps<TextField> {
  input?: TextInputProps
  /** More controls, after the input. */
  children?: ReactNode
}

export function TextFieldView({ handle, input, children }: Props): ReactNode {
  return (
    <LabelFrame handle={handle}>
      <Input handle={handle} {...input} />
      {handle.showsClearButton() && <Control label="Clear" sign="×" onTap={event => handle.onClearIconTap(event)} />}
      <Triggers handle={handle} />
      {children}
    </LabelFrame>
  )
}

export function Triggers({ handle }: ViewProps<TextField>): ReactNode {
  return Object.values(handle.getTriggers())
    .filter(trigger => trigger.isVisible())
    .map(trigger => (
      <Control
        key={trigger.id}
        label={trigger.tooltip ?? trigger.id}
        sign={(handle as Foreign).isPickerField ? '▾' : undefined}
        disabled={Boolean(handle.disabled || trigger.disabled)}
        onTap={event => trigger.onClick(event)}
      />
    ))
}

function Input({ handle, style, ...props }: ViewProps<TextField> & TextInputProps): ReactNode {
  const { inputType, maxLength, autoCapitalize } = handle
  const keyEvent = (keyCode?: number): DomEvent => new DomEvent({ type: 'keyup', keyCode })
  const onChangeText = (text: string): void => {
    handle.rawValue = text
    handle.onFieldMutation(new DomEvent({ type: 'input' }))
    // Applications follow typing through `keyup`, which an on-screen keyboard doesn't send.
    handle.onKeyUp(keyEvent())
  }
  const onSubmitEditing = (): void => {
    handle.onKeyDown(keyEvent(keyCodes.ENTER))
    handle.onKeyUp(keyEvent(keyCodes.ENTER))
  }
  // Touching a picker takes the focus, which must not close it.
  const onBlur = (): void => later(() => (handle as Foreign).expanded || handle.destroyed || handle.onFocusLeave({}))
  return (
    <TextInput
      {...labelling(handle)}
      ref={input => void (handle.$focusTarget = input)}
      testID={handle.getName() ?? undefined}
      value={String(handle.rawValue ?? '')}
      placeholder={Strings.htmlDecode(handle.emptyText) || undefined}
      placeholderTextColor={colors.muted}
      readOnly={!handle.acceptsTyping() || Boolean(handle.disabled)}
      tabIndex={handle.disabled ? -1 : undefined}
      secureTextEntry={inputType === 'password'}
      inputMode={MODES[inputType]}
      maxLength={maxLength && maxLength < Number.MAX_VALUE ? maxLength : undefined}
      autoCapitalize={(autoCapitalize ?? inputType === 'text') ? 'sentences' : 'none'}
      autoCorrect={handle.autoCorrect ?? undefined}
      selectTextOnFocus={handle.selectOnFocus}
      submitBehavior={props.multiline ? 'newline' : 'submit'}
      onFocus={() => later(() => handle.onFocusEnter({}))}
      {...{ onChangeText, onSubmitEditing, onBlur }}
      {...props}
      style={[
        { flex: 1, minWidth: 0, minHeight: TAP_SIZE, fontSize: FONT_SIZE, color: colors.ink },
        style,
        textStyle(parseStyle(handle.fieldStyle)),
      ]}
    />
  )
}
