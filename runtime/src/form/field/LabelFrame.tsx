import { Classes } from '@blueprintjs/core'
import { ErrorIcon } from '@blueprintjs/icons'
import type { CSSProperties, HTMLAttributes, ReactNode } from 'react'
import { classes, parseStyle, toLength } from '../../components/css'
import { isLegacy, isModern } from '../../edition'
import { Html } from '../../template/Html'
import { renderTemplate } from '../../template/XTemplate'
import type { Foreign } from '../../types'
import './field.css'
import type { Labelable } from './Labelable'
import { type LabelPlacement, placeLabel } from './labelPlacement'

interface Props {
  handle: Labelable
  className?: string
  /** Attributes for the element that holds the control. */
  body?: HTMLAttributes<HTMLDivElement>
  children: ReactNode
}

/** The outermost element of a field: its label, its control, and its error message. */
export function LabelFrame({ handle, className, body, children }: Props): ReactNode {
  const placement = placeLabel(handle)
  const error = handle.preventMark ? '' : handle.getActiveError()
  const target = handle.errorTarget ?? handle.msgTarget
  const root = handle.rootProps(
    classes(
      'e2r-field x-form-item',
      `e2r-label-${placement.align}`,
      isModern && 'e2r-field-modern',
      placement.isTabular && 'e2r-field-tabular',
      !handle.getRefOwner() && 'e2r-field-alone',
      error && handle.invalidCls,
      handle.formItemCls,
      handle.itemCls,
      className,
    ),
  )
  // Before Ext 4, a field's width leaves out its label.
  const isBodySized =
    isLegacy && placement.shown && typeof (handle as Foreign).width === 'number' && !(handle as Foreign).anchor
  return (
    <div {...root} style={isBodySized ? { ...root.style, width: undefined } : root.style}>
      {placement.shown && <Label handle={handle} placement={placement} />}
      <div className="e2r-field-main" style={isBodySized ? { flex: 'none', width: root.style.width } : undefined}>
        <div className="e2r-field-row">
          <div
            {...body}
            style={{ justifyContent: handle.bodyAlign === 'stretch' ? undefined : handle.bodyAlign }}
            className={classes('e2r-field-body', handle.fieldBodyCls)}
            data-qtip={(target === 'qtip' && error) || undefined}
            title={(target === 'title' && handle.getActiveErrors().join('\n')) || undefined}
          >
            {insertion(handle, handle.beforeBodyEl)}
            {insertion(handle, handle.beforeSubTpl)}
            {children}
            {insertion(handle, handle.afterSubTpl)}
            {insertion(handle, handle.afterBodyEl)}
          </div>
          {error && target === 'side' && <ErrorIcon className="e2r-field-error-icon" data-qtip={error} />}
        </div>
        {error && (target === 'under' || !isLegacy) && (
          <div
            id={`${handle.id}-errorEl`}
            role="alert"
            className={classes('e2r-field-error', target !== 'under' && 'e2r-field-unseen', handle.errorMsgCls)}
          >
            <Html value={error} />
          </div>
        )}
      </div>
    </div>
  )
}

function Label({ handle, placement }: { handle: Labelable; placement: LabelPlacement }): ReactNode {
  const { align, width, separator } = placement
  const text = handle.getFieldLabel()
  const style: CSSProperties = {
    textAlign: (handle.labelTextAlign ?? undefined) as CSSProperties['textAlign'],
    whiteSpace: handle.labelWrap ? undefined : 'nowrap',
  }
  if (align === 'left' || align === 'right') {
    style.width = typeof width === 'number' ? width + handle.labelPad : toLength(width)
    style.minWidth = toLength(handle.labelMinWidth)
  }
  return (
    <>
      {insertion(handle, handle.beforeLabelTpl)}
      <label
        id={`${handle.id}-labelEl`}
        htmlFor={handle.getInputId() || undefined}
        className={classes(
          'e2r-field-label x-form-item-label',
          handle.disabled && Classes.TEXT_DISABLED,
          handle.required && 'e2r-field-required',
          handle.labelCls,
          handle.labelClsExtra,
        )}
        style={{ ...style, ...parseStyle(handle.labelStyle) }}
      >
        {insertion(handle, handle.beforeLabelTextTpl)}
        <Html value={text} />
        {text && !String(text).endsWith(separator) && <Html value={separator} />}
        {insertion(handle, handle.afterLabelTextTpl)}
      </label>
      {insertion(handle, handle.afterLabelTpl)}
    </>
  )
}

/** The markup of a config such as `afterLabelTextTpl`, which is a template over the component. */
export function insertion(handle: Labelable, template: Foreign): ReactNode {
  return template ? renderTemplate(template, handle) : null
}

/** Attributes that name a control after its label and tie it to its error message. */
export function labelling(handle: Labelable): HTMLAttributes<HTMLElement> {
  const text = handle.getFieldLabel()
  const isInvalid = handle.hasActiveError()
  const isShown = Boolean(text) && placeLabel(handle).shown
  return {
    'aria-labelledby': isShown ? `${handle.id}-labelEl` : undefined,
    'aria-label': (handle as Foreign).ariaLabel ?? (!isShown && text && typeof text === 'string' ? text : undefined),
    'aria-invalid': isInvalid || undefined,
    'aria-describedby': isInvalid ? `${handle.id}-errorEl` : undefined,
  }
}
