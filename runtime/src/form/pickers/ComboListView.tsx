import { Button, Classes } from '@blueprintjs/core'
import { ChevronLeftIcon, ChevronRightIcon } from '@blueprintjs/icons'
import { type MouseEvent, type ReactNode, useLayoutEffect, useMemo } from 'react'
import { classes } from '../../components/css'
import type { ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { DomEvent } from '../../dom/DomEvent'
import { isLegacy } from '../../edition'
import { Html } from '../../template/Html'
import { renderTemplate } from '../../template/XTemplate'
import type { Foreign } from '../../types'
import { keepFocus } from '../field/TriggerButtons'
import type { ComboList } from './ComboList'
import { itemContent } from './listItem'
import './pickers.css'

export function ComboListView({ handle }: ViewProps<ComboList>): ReactNode {
  const records = handle.getRecords()
  const isLoading = handle.store?.isLoading()
  // The templates run when the records change, and not each time the highlight moves.
  const revision = records.map(record => `${record.internalId}.${record.generation}`).join()
  const items = useMemo(() => revision && duringRender(() => renderItems(handle)), [handle, revision])
  useLayoutEffect(() => markItems(handle))

  const onClick = (event: MouseEvent): void => {
    const record = handle.getRecord(event.target)
    if (record) handle.onItemClick(record, handle.getNode(record)!, new DomEvent(event.nativeEvent))
  }
  // Since Ext 4 the field's `pageSize` only turns paging on, and the store's says how long a page is.
  const pageSize = isLegacy ? handle.pageSize : handle.store?.pageSize
  const note = isLoading ? handle.loadingText : !records.length && handle.emptyText
  return (
    <div {...handle.rootProps('e2r-bound-list')} onMouseDown={keepFocus}>
      <div
        className={`${Classes.MENU} e2r-bound-items`}
        role="listbox"
        aria-multiselectable={handle.pickerField.multiSelect || undefined}
        onClick={onClick}
        onMouseMove={event => handle.highlight(handle.getRecord(event.target) ?? handle.highlighted, false)}
      >
        {note ? (
          <div className={`e2r-bound-note ${Classes.TEXT_MUTED}`}>
            <Html value={note} />
          </div>
        ) : (
          items
        )}
      </div>
      {handle.pageSize > 0 && pageSize > 0 && (
        <Pages store={handle.store} size={pageSize} onTurn={page => handle.pickerField.loadPage(page)} />
      )}
    </div>
  )
}

function renderItems(list: ComboList): ReactNode {
  const records = list.getRecords()
  if (list.tpl)
    return renderTemplate(
      list.tpl,
      records.map(record => record.data),
    )
  return records.map((record, index) => (
    <div key={record.internalId} className={classes('e2r-bound-item x-boundlist-item', list.itemCls)}>
      {itemContent(list, record, index, records.length)}
    </div>
  ))
}

/** The items may be an application's markup, so their state is set on the nodes. */
function markItems(list: ComboList): void {
  const records = list.getRecords()
  const selected = new Set(list.getSelection())
  list.itemNodes().forEach((node, index) => {
    const isSelected = selected.has(records[index])
    node.id ||= `${list.id}-item-${records[index]?.internalId}`
    node.role = 'option'
    node.ariaSelected = String(isSelected)
    node.classList.add('e2r-bound-item')
    node.classList.toggle('x-boundlist-selected', isSelected)
    node.classList.toggle('x-boundlist-item-over', records[index] === list.highlighted)
    node.classList.toggle(list.selectedCls, records[index] === list.highlighted)
  })
}

function Pages({ store, size, onTurn }: { store: Foreign; size: number; onTurn: (page: number) => void }): ReactNode {
  const start: number | undefined = store.lastOptions?.params?.start
  const page = start === undefined ? store.currentPage : Math.floor(start / size) + 1
  const count = Math.max(1, Math.ceil(store.getTotalCount() / size))
  const turn = (label: string, icon: Foreign, to: number): ReactNode => (
    <Button
      variant="minimal"
      aria-label={label}
      icon={icon}
      disabled={to < 1 || to > count}
      onClick={() => onTurn(to)}
    />
  )
  return (
    <div className="e2r-bound-pages">
      {turn('Previous page', <ChevronLeftIcon />, page - 1)}
      {`Page ${page} of ${count}`}
      {turn('Next page', <ChevronRightIcon />, page + 1)}
    </div>
  )
}
