// Ties a Model instance to its entry in the state.
//
// The instance keeps that entry in decoded form, so that dates and nested objects have a stable identity. A record is
// in the state while a store holds it; one that no store holds enters when it is edited or watched.
import type { Options } from '../../types'
import type { Model } from '../Model'
import { reduxStore } from '../redux'
import { recordActions, type RecordPatch, type RecordState } from './actions'
import { dispatchOwn, outsideRevision } from './dispatch'
import { recordAt } from './records'
import { fromSerial, type SerialValues, toSerial, toSerialValues } from './serial'

export const NOBODY: readonly object[] = []

export class LiveRecord {
  modified: Options | null = null
  dirty = false
  phantom = false
  dropped = false
  /** The stores that keep the record in the state. */
  holders = NOBODY
  revision = outsideRevision
  entry: RecordState | undefined = undefined
  /** What `record.data` gives out. */
  facade: Options | undefined = undefined

  constructor(public values: Options) {}
}

type PatchAction = 'modifyRecord' | 'commitRecord' | 'rejectRecord' | 'markRecord'

const abandoned = new FinalizationRegistry<number>(key => dispatchOwn(recordActions.releaseRecords([key])))
const watchedForCollection = new WeakSet<Model>()
let assembling = 0

export function liveOf(record: Model): LiveRecord {
  const live = record.$live
  if (live.revision !== outsideRevision) catchUp(record, live)
  return live
}

export function entryOf(record: Model): RecordState | undefined {
  return recordAt(reduxStore.getState().records, record.internalId)
}

/** Runs code that builds records. Its edits put none of them into the state, so that a load stays one action. */
export function assemble<T>(build: (record: Model) => T, record?: Model): T {
  assembling += 1
  try {
    return build(record!)
  } finally {
    assembling -= 1
  }
}

/** The entry with which a record enters the state. */
export function snapshot(record: Model): RecordState {
  const live = liveOf(record)
  return (live.entry = {
    key: record.internalId,
    model: record.$className,
    data: toSerialValues(live.values),
    modified: live.modified && toSerialValues(live.modified),
    dirty: live.dirty,
    phantom: live.phantom,
    dropped: live.dropped,
  })
}

/** Puts a record into the state, until it is destroyed, leaves its last store or is garbage. */
export function track(record: Model): void {
  if (entryOf(record) || record.destroyed) return
  if (!watchedForCollection.has(record)) abandoned.register(record, record.internalId)
  watchedForCollection.add(record)
  dispatchOwn(recordActions.trackRecords([snapshot(record)]))
}

export function release(record: Model): void {
  if (!record.$live.holders.length && entryOf(record)) dispatchOwn(recordActions.releaseRecords([record.internalId]))
}

/** Dispatches a change to the record's flags, and to the fields in `names`. */
export function publish(record: Model, action: PatchAction, names: string[] = []): void {
  if (!entryOf(record)) {
    if (assembling || action === 'markRecord' || record.destroyed) return
    track(record)
  }
  dispatchOwn(recordActions[action](patchOf(record, names)))
  record.$live.entry = entryOf(record)
}

/** Sets flags of a record, and no field. */
export function mark(
  record: Model,
  flags: Partial<Pick<LiveRecord, 'modified' | 'dirty' | 'phantom' | 'dropped'>>,
): void {
  Object.assign(liveOf(record), flags)
  publish(record, 'markRecord')
}

/** Dispatches the same fields of many tree nodes as one action. */
export function publishNodes(nodes: Model[], names: string[]): void {
  const tracked = nodes.filter(entryOf)
  if (!tracked.length) return
  dispatchOwn(recordActions.placeNodes(tracked.map(node => patchOf(node, names))))
  for (const node of tracked) node.$live.entry = entryOf(node)
}

/** The record's values as an object whose assignments reach the state. Like Ext's, they make nothing dirty. */
export function facadeOf(record: Model): Options {
  const live = liveOf(record)
  const written = (name: string | symbol, done: boolean): boolean => {
    if (typeof name === 'string' && entryOf(record)) publish(record, 'modifyRecord', [name])
    return done
  }
  return (live.facade ??= new Proxy(live.values, {
    set: (values, name, value) => written(name, Reflect.set(values, name, value)),
    deleteProperty: (values, name) => written(name, Reflect.deleteProperty(values, name)),
  }))
}

function patchOf(record: Model, names: string[]): RecordPatch {
  const { values, modified, dirty, phantom, dropped } = record.$live
  const patch: RecordPatch = {
    key: record.internalId,
    modified: modified && toSerialValues(modified),
    dirty,
    phantom,
    dropped,
  }
  for (const name of names) {
    if (name in values) (patch.data ??= {})[name] = toSerial(values[name])
    else (patch.unset ??= []).push(name)
  }
  return patch
}

function catchUp(record: Model, live: LiveRecord): void {
  const entry = entryOf(record)
  const previous: SerialValues = live.entry?.data ?? {}
  live.revision = outsideRevision
  if (!entry || entry === live.entry) return
  for (const name in previous) if (!(name in entry.data)) delete live.values[name]
  for (const [name, value] of Object.entries(entry.data)) {
    if (value !== previous[name]) live.values[name] = fromSerial(value)
  }
  if (entry.modified !== live.entry?.modified) live.modified = fromSerial(entry.modified) as Options | null
  Object.assign(live, { entry, dirty: entry.dirty, phantom: entry.phantom, dropped: entry.dropped })
}
