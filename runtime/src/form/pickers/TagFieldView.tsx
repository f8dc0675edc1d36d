import { Classes, ControlGroup, Tag } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { classes } from '../../components/css'
import type { ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { renderTemplate, toTemplate } from '../../template/XTemplate'
import type { Foreign } from '../../types'
import { useInputRef } from '../field/inputProps'
import { LabelFrame } from '../field/LabelFrame'
import { keepFocus, triggerButtons } from '../field/TriggerButtons'
import { typingProps } from '../TextFieldView'
import { pickerProps } from './PickerFieldView'
import type { TagField } from './TagField'

export function TagFieldView({ handle }: ViewProps<TagField>): ReactNode {
  const inputRef = useInputRef(handle)
  const { intent, placeholder, ...input } = typingProps(handle)
  const { onClick: _open, ...picking } = pickerProps(handle)
  const onClick = (): void => {
    handle.$input?.focus()
    if (handle.triggerOnClick) handle.onTriggerClick()
  }
  return (
    <LabelFrame handle={handle}>
      <ControlGroup className="e2r-field-control">
        <div
          className={classes(
            Classes.INPUT,
            'e2r-tags',
            Classes.intentClass(intent),
            handle.stacked && 'e2r-tags-stacked',
            handle.disabled && Classes.DISABLED,
          )}
          onMouseDown={event => event.target === handle.$input || keepFocus(event)}
          onClick={onClick}
        >
          {handle.$selected.map(record => (
            <RecordTag key={record.internalId} field={handle} record={record} />
          ))}
          <input
            {...input}
            {...picking}
            ref={inputRef}
            className={Classes.INPUT_GHOST}
            placeholder={handle.$selected.length ? undefined : placeholder}
          />
        </div>
        {triggerButtons(handle, 'right')}
      </ControlGroup>
    </LabelFrame>
  )
}

function RecordTag({ field, record }: { field: TagField; record: Foreign }): ReactNode {
  const { labelTpl, tipTpl } = field
  const remove = (event: Foreign): void => {
    event.stopPropagation()
    field.removeValue(record)
  }
  return (
    <Tag
      minimal
      className="x-tagfield-item"
      data-qtip={tipTpl ? duringRender(() => toTemplate(tipTpl).apply(record.data)) : undefined}
      onRemove={field.readOnly || field.disabled ? undefined : remove}
    >
      {labelTpl
        ? duringRender(() => renderTemplate(labelTpl, record.data))
        : String(record.get(field.displayField) ?? '')}
    </Tag>
  )
}
