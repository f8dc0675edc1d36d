import { Button, Classes } from '@blueprintjs/core'
import { ChevronDownIcon, ChevronRightIcon } from '@blueprintjs/icons'
import type { ReactNode } from 'react'
import { ContainerBody } from '../../components/ContainerBody'
import { classes, parseStyle } from '../../components/css'
import { Render, type ViewProps } from '../../components/Render'
import { isModern } from '../../edition'
import { Html } from '../../template/Html'
import './containers.css'
import type { FieldSet } from './FieldSet'

export function FieldSetView({ handle }: ViewProps<FieldSet>): ReactNode {
  const { collapsed, instructions } = handle
  const className = classes(
    'e2r-fieldset x-fieldset',
    isModern && 'e2r-fieldset-modern',
    collapsed && 'e2r-fieldset-collapsed',
    handle.border === false && 'e2r-fieldset-plain',
  )
  const root = handle.rootProps(className)
  return (
    <fieldset
      {...root}
      style={collapsed ? { ...root.style, height: undefined, minHeight: undefined, flexGrow: 0 } : root.style}
    >
      <Legend handle={handle} />
      <div className="e2r-fieldset-body" style={parseStyle(handle.bodyStyle)}>
        <ContainerBody handle={handle} className="e2r-field-items" />
        {handle.fbar && <Render handle={handle.fbar} />}
      </div>
      {instructions && (
        <div className={`e2r-fieldset-instructions ${Classes.TEXT_MUTED}`}>
          <Html value={instructions} />
        </div>
      )}
    </fieldset>
  )
}

function Legend({ handle }: ViewProps<FieldSet>): ReactNode {
  const { title, collapsible, collapsed, checkboxCmp } = handle
  if (!title && !collapsible && !checkboxCmp) return null
  const togglesByTitle = (collapsible || checkboxCmp) && handle.toggleOnTitleClick
  return (
    <legend>
      {checkboxCmp && <Render handle={checkboxCmp} />}
      {collapsible && !checkboxCmp && (
        <Button
          variant="minimal"
          size="small"
          icon={collapsed ? <ChevronRightIcon /> : <ChevronDownIcon />}
          aria-labelledby={`${handle.id}-title`}
          aria-expanded={!collapsed}
          onClick={() => handle.toggle()}
        />
      )}
      <span
        id={`${handle.id}-title`}
        style={togglesByTitle ? { cursor: 'pointer' } : undefined}
        onClick={togglesByTitle ? () => handle.toggle() : undefined}
      >
        <Html value={title} />
      </span>
    </legend>
  )
}
