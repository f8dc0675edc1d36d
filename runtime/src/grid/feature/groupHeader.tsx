import { ChevronDown, ChevronRight } from '@blueprintjs/icons'
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react'
import type { Group } from '../../dataview/rows'
import { DomEvent } from '../../dom/DomEvent'
import { renderTemplate } from '../../template/XTemplate'
import { WideRow } from '../table/WideRow'
import type { GroupingFeature } from './GroupingFeature'

/** The row above a group's records, which folds them away. */
export function renderGroupHeader(feature: GroupingFeature, group: Group): ReactNode {
  const { view, collapsible } = feature
  const isExpanded = feature.isExpanded(group.name)
  const Chevron = isExpanded ? ChevronDown : ChevronRight
  const fire = (type: string) => (event: MouseEvent) =>
    view.fireEvent(`group${type}`, view, event.currentTarget, group.name, new DomEvent(event))
  const toggle = (): void => {
    if (collapsible) feature[isExpanded ? 'collapse' : 'expand'](group.name)
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return
    event.stopPropagation()
    toggle()
  }
  return (
    <WideRow
      view={view}
      className="e2r-group x-grid-group-hd"
      onClick={event => fire('click')(event) && toggle()}
      onDoubleClick={fire('dblclick')}
      onContextMenu={fire('contextmenu')}
    >
      <div
        className="x-grid-group-title"
        {...(collapsible && { role: 'button', tabIndex: 0, 'aria-expanded': isExpanded })}
        onKeyDown={onKeyDown}
      >
        {collapsible && <Chevron />}
        <span>{renderTemplate(feature.groupHeaderTpl, feature.headerData(group))}</span>
      </div>
    </WideRow>
  )
}
