import { Button } from '@blueprintjs/core'
import { ChevronRight } from '@blueprintjs/icons'
import { memo, type MouseEvent, type ReactNode, useMemo, useRef } from 'react'
import { classes } from '../../components/css'
import type { ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { DomEvent } from '../../dom/DomEvent'
import type { Foreign } from '../../types'
import { itemHandlers } from '../itemEvents'
import { type RowProps, rowProps } from '../rowProps'
import { Band, type Group } from '../rows'
import { EmptyText, LoadingCover } from '../Status'
import { type Measure, useRowRef, useVisibleRows } from '../useVisibleRows'
import { IndexBar } from './IndexBar'
import type { List } from './ItemList'
import type { ItemsView } from './ItemsView'

const ROW_HEIGHT = 35
/** How near the end, in pixels, scrolling counts as having reached it. */
const NEAR_END = 50

export function GroupHeader({ list, group }: { list: List; group: Group }): ReactNode {
  return list.renderGroupHeader(group)
}

interface ItemProps extends RowProps<ItemsView> {
  isSelected: boolean
  isFocused: boolean
  measure?: Measure
}

const Item = memo(function Item(props: ItemProps): ReactNode {
  const { view, record, index, recordIndex, version, isSelected, isFocused } = props
  const list: Foreign = view.$host
  const content = useMemo(
    () => duringRender(() => list.renderItem(record, recordIndex)),
    [list, record, recordIndex, version],
  )
  const ref = useRowRef(props)
  const disclose = (event: MouseEvent): void => {
    if (list.preventSelectionOnDisclose) event.stopPropagation()
    list.handleItemDisclosure(record, new DomEvent(event))
  }
  const hooks = list.isList ? 'e2r-list-row x-list-item x-listitem' : 'x-dataview-item'
  const className = classes(
    'e2r-item',
    hooks,
    list.itemCls,
    recordIndex % 2 === 1 && 'e2r-odd',
    isSelected && [view.selectedItemCls, list.selectedCls],
    isFocused && 'e2r-focused',
  )
  return (
    <div ref={ref} role="option" aria-selected={isSelected} data-index={index} className={className}>
      {list.isList ? <div className="e2r-list-body x-innerhtml">{content}</div> : content}
      {list.hasDisclosure?.(record) && (
        <Button
          className="x-list-disclosure"
          aria-label="Details"
          icon={<ChevronRight />}
          size="small"
          variant="minimal"
          onClick={disclose}
        />
      )}
    </div>
  )
})

export function Items({ handle: view }: ViewProps<ItemsView>): ReactNode {
  const list: Foreign = view.$host
  const scroller = useRef<HTMLDivElement>(null)
  const rows = view.getRows()
  const { indexes, before, after, measure } = useVisibleRows(
    view,
    scroller,
    ROW_HEIGHT,
    Boolean(list.isList) && !list.inline,
  )
  const row = (index: number): ReactNode => {
    const record = rows[index]
    if (record instanceof Band) {
      return (
        <div
          key={record.key}
          ref={measure}
          data-index={index}
          data-band
          className={classes('e2r-list-header x-list-header', list.pinHeaders && 'e2r-list-pinned')}
        >
          {record.render()}
        </div>
      )
    }
    return (
      <Item
        key={record.internalId}
        {...rowProps(view, record, index)}
        measure={measure}
        isSelected={view.isSelected(record)}
        isFocused={view.focusedRecord === record}
      />
    )
  }
  const onScroll = (): void => {
    const { scrollTop, clientHeight, scrollHeight } = scroller.current!
    if (scrollHeight - scrollTop - clientHeight < NEAR_END) view.fireEvent('endreached')
  }
  const className = classes(
    'e2r-list',
    list.isList && 'e2r-list-rows',
    list.inline && 'e2r-list-inline',
    list.inline?.wrap === false && 'e2r-list-nowrap',
    list.rowLines && 'e2r-list-lines',
    list.striped && 'e2r-list-striped',
  )
  return (
    <div {...view.rootProps(className)} role="listbox" tabIndex={0} {...itemHandlers(view)}>
      <div ref={scroller} className="e2r-list-scroller x-dataview-container" tabIndex={-1} onScroll={onScroll}>
        {before > 0 && <div style={{ height: before }} />}
        {indexes.map(row)}
        {after > 0 && <div style={{ height: after }} />}
        <EmptyText handle={view} className="x-emptytext" />
        {view.$trailer?.()}
      </div>
      {list.indexBar && <IndexBar handle={view} />}
      <LoadingCover handle={view} />
    </div>
  )
}
