import { useVirtualizer } from '@tanstack/react-virtual'
import { type RefObject, useCallback, useEffect, useLayoutEffect } from 'react'
import { later } from '../components/rendering'
import type { RowProps } from './rowProps'
import type { StoreView } from './StoreView'

/** Up to this many rows are all rendered, so that code which looks for their elements finds them. */
const SHORT_LIST = 100
const OVERSCAN = 8

export type Measure = (node: Element | null) => void

export interface VisibleRows {
  /** The indexes of the rows to render. */
  indexes: number[]
  /** The heights of the rows that are left out, in pixels. */
  before: number
  after: number
  /** A ref for each row's element, which needs its `data-index`. */
  measure?: Measure
}

const range = (length: number): number[] => Array.from({ length }, (_, index) => index)

/** The part of a view's rows that is in sight of `scroller`, or near it. */
export function useVisibleRows(
  view: StoreView,
  scroller: RefObject<HTMLElement | null>,
  rowHeight: number,
  isVirtual = true,
): VisibleRows {
  const count = view.getRows().length
  const enabled = isVirtual && count > SHORT_LIST
  const virtualizer = useVirtualizer({
    count,
    enabled,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    // Rows in a hidden tab have no height, and noting that would shift the list.
    measureElement: row => (row as HTMLElement).offsetHeight || rowHeight,
    initialRect: { width: 0, height: 20 * rowHeight },
    initialOffset: () => scroller.current?.scrollTop ?? 0,
    overscan: OVERSCAN,
    useFlushSync: false,
  })
  useLayoutEffect(() => {
    view.$scrollToRow = (index, align) => {
      // A short list has no virtualizer at work, and a grid's first row lies beneath its header.
      if (index === 0) scroller.current?.scrollTo({ top: 0 })
      else virtualizer.scrollToIndex(index, { align })
    }
  }, [view, virtualizer, scroller])

  const items = virtualizer.getVirtualItems()
  const last = enabled ? (items.at(-1)?.index ?? 0) : count - 1
  useEffect(() => later(() => view.destroyed || view.store?.prefetchAround?.(last)), [view, last, count])

  if (!enabled) return { indexes: range(count), before: 0, after: 0 }
  // With no rows yet, the scroller may have no height either. The spacer gives it one.
  const after = virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0)
  return {
    indexes: items.map(item => item.index),
    before: items[0]?.start ?? 0,
    after,
    measure: virtualizer.measureElement,
  }
}

/** The ref for the element of a record's row. It ties the element to the record, and has it measured. */
export function useRowRef({ view, record, index, measure }: RowProps<StoreView> & { measure?: Measure }): Measure {
  return useCallback(
    node => {
      if (node) view.$recordOf.set(node, record)
      measure?.(node)
    },
    // A row that has moved is measured again.
    [view, record, measure, index],
  )
}
