import { memo, type ReactNode, useLayoutEffect } from 'react'
import { classList } from '../components/css'
import type { ViewProps } from '../components/Render'
import { duringRender } from '../components/rendering'
import { renderTemplate } from '../template/XTemplate'
import type { Foreign } from '../types'
import { itemHandlers } from './itemEvents'
import type { RecordsView } from './RecordsView'
import { type RowProps, rowProps } from './rowProps'
import { EmptyText, LoadingCover } from './Status'

const Item = memo(function Item({ view, record, index }: RowProps<RecordsView>): ReactNode {
  const content = duringRender(() =>
    renderTemplate(view.itemTpl, view.prepareData(record.data, index, record), index + 1, view.getRows().length),
  )
  return <div className={view.itemCls}>{content}</div>
})

interface WholeProps {
  view: RecordsView
  records: Foreign[]
  /** Only here so that a new template renders again. */
  tpl: unknown
}

const Whole = memo(function Whole({ view, records }: WholeProps): ReactNode {
  return duringRender(() => renderTemplate(view.tpl, view.collectData(records, 0)))
})

/** The template decides what an item's element is, so the elements are found and marked once they exist. */
function markItems(view: RecordsView): void {
  const records = view.getRows()
  view.$node?.querySelectorAll(view.itemSelector).forEach((node, index) => {
    if (!records[index]) return
    const isSelected = view.isSelected(records[index])
    view.$recordOf.set(node, records[index])
    node.setAttribute('role', 'option')
    node.setAttribute('aria-selected', String(isSelected))
    for (const name of classList(view.selectedItemCls)) node.classList.toggle(name, isSelected)
  })
}

export function RecordsViewView({ handle }: ViewProps<RecordsView>): ReactNode {
  const records = handle.getRows()
  useLayoutEffect(() => markItems(handle))
  const item = (record: Foreign, index: number): ReactNode => (
    <Item key={record.internalId} {...rowProps(handle, record, index)} />
  )
  return (
    <div {...handle.rootProps('e2r-dataview')} role="listbox" tabIndex={0} {...itemHandlers(handle)}>
      {handle.itemTpl
        ? records.map(item)
        : records.length > 0 && <Whole view={handle} records={records} tpl={handle.tpl} />}
      <EmptyText handle={handle} />
      <LoadingCover handle={handle} />
    </div>
  )
}
