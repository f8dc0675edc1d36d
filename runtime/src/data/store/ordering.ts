// Sorts records by a store's grouper and sorters.
import { Sorter } from '../../util/Sorter'
import type { Model } from '../Model'
import { liveOf } from '../state/liveRecord'

/** Whether a sorter compares one field and runs no code of the application other than its `transform`. */
export function isByField(sorter: Sorter): boolean {
  const { sort, sortFn } = Sorter.prototype
  return !sorter.sorterFn && sorter.root === 'data' && sorter.sort === sort && sorter.sortFn === sortFn
}

/** A stable sort, which reads and transforms each value once rather than for each comparison. */
export function sortRecords<T extends Model>(records: T[], sorters: Sorter[]): T[] {
  const comparisons = sorters.map(sorter => {
    if (!isByField(sorter)) return (first: number, second: number) => sorter.sort(records[first], records[second])
    const { property, transform, multiplier } = sorter
    const keys = records.map(record => liveOf(record).values[property]).map(key => (transform ? transform(key) : key))
    return (first: number, second: number) =>
      keys[first] > keys[second] ? multiplier : keys[first] < keys[second] ? -multiplier : 0
  })
  if (!comparisons.length) return records
  const compare = comparisons.reduceRight((next, own) => (first, second) => own(first, second) || next(first, second))
  return records
    .map((_, index) => index)
    .sort(compare)
    .map(index => records[index])
}

/** Where a record belongs in a sorted list: after those that it equals. */
export function insertionIndex(records: Model[], record: Model, sorters: Sorter[]): number {
  const compare = Sorter.createComparator(sorters)
  let [low, high] = [0, records.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (compare(record, records[middle]) >= 0) low = middle + 1
    else high = middle
  }
  return low
}

export function isInOrder(records: Model[], index: number, sorters: Sorter[]): boolean {
  const compare = Sorter.createComparator(sorters)
  const [before, record, after] = [records[index - 1], records[index], records[index + 1]]
  return !(before && compare(before, record) > 0) && !(after && compare(record, after) > 0)
}

/** The runs of neighbours that `wanted` forms within `records`. */
export function runsOf(records: Model[], wanted: Model[]): { at: number; items: Model[] }[] {
  if (wanted.length === 1) return records.includes(wanted[0]) ? [{ at: records.indexOf(wanted[0]), items: wanted }] : []
  const members = new Set(wanted)
  const runs: { at: number; items: Model[] }[] = []
  records.forEach((record, at) => {
    if (!members.has(record)) return
    if (members.has(records[at - 1])) runs.at(-1)!.items.push(record)
    else runs.push({ at, items: [record] })
  })
  return runs
}
