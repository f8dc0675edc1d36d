// Gives a record its first values, and changes them.
import { isLegacy } from '../../edition'
import { clone } from '../../lang/core'
import type { Foreign, Options } from '../../types'
import type { Model } from '../Model'
import { liveOf, publish } from '../state/liveRecord'
import { shapeOf } from './shape'

export interface SetOptions {
  convert?: boolean
  dirty?: boolean
  commit?: boolean
  silent?: boolean
}

/** Converts the values that a record is created with, and fills in defaults. */
export function initializeValues(record: Model): void {
  const { values } = record.$live
  for (const field of shapeOf(record.self).computed) {
    const { name, defaultValue } = field
    const given = values[name]
    let value = given
    if (field.convert && (value !== undefined || defaultValue === undefined)) value = field.convert(value, record)
    if (value === undefined)
      value = defaultValue && typeof defaultValue === 'object' ? clone(defaultValue) : defaultValue
    if (value !== undefined && value !== given) values[name] = value
  }
}

/** Sets fields and those that depend on them, and gives the names of the ones that changed. */
export function setValues(record: Model, given: Options, options: SetOptions): string[] | null {
  const { fieldsMap, dependent } = shapeOf(record.self)
  const live = liveOf(record)
  const converts = !isLegacy && (options.convert ?? record.convertOnSet)
  const marksDirty = options.dirty !== false && !options.commit
  const previous = new Map<string, unknown>()

  const assign = (name: string, raw: unknown, converting: boolean): void => {
    const field = fieldsMap[name]
    const value = converting && field?.convert ? field.convert(raw, record) : raw
    const current = live.values[name]
    const comparator = isLegacy ? record : (field ?? record)
    if (comparator.isEqual(current, value)) return
    live.values[name] = value
    if (!previous.has(name)) previous.set(name, current)
    ;(record.previousValues ??= {})[name] = current
    if (field && !field.persist) return
    if (!live.modified || !Object.hasOwn(live.modified, name)) {
      if (!marksDirty) return
      ;(live.modified ??= {})[name] = current
      live.dirty = true
    } else if (!isLegacy && (!marksDirty || comparator.isEqual(live.modified[name], value))) {
      delete live.modified[name]
      live.dirty = Object.keys(live.modified).length > 0
    }
  }

  for (const name of Object.keys(given)) assign(name, given[name], converts)
  for (const field of dependent) {
    if (field.depends!.some(name => previous.has(name))) assign(field.name, live.values[field.name], true)
  }

  const names = previous.size ? [...previous.keys()] : null
  // An object that is set again may have been changed in place.
  const touched = Object.keys(given).filter(name => given[name] && typeof given[name] === 'object')
  if (names || touched.length) publish(record, 'modifyRecord', [...previous.keys(), ...touched])
  if (names) announce(record, previous)
  if (options.commit) record.commit(options.silent, names)
  else if (names && !options.silent && !record.editing) record.callJoined('afterEdit', [names])
  return names
}

/** Tells associations and stores of changed keys. */
function announce(record: Model, previous: Map<string, Foreign>): void {
  const { values } = record.$live
  record.generation += 1
  for (const role of Object.values(record.associations)) {
    if (role.keyName && !role.isMany && previous.has(role.keyName)) {
      role.onKeyChange(record, values[role.keyName])
    }
  }
  if (isLegacy || !previous.has(record.idProperty)) return
  const [oldId, id] = [previous.get(record.idProperty), values[record.idProperty]]
  record.id = id
  record.onIdChanged(id, oldId)
  record.callJoined('onIdChanged', [oldId, id])
  for (const role of Object.values(record.associations)) role.onOwnerIdChange(record, id, oldId)
}

/**
 * Commits what a server has answered. A field that was edited after `sent` was taken keeps its value and stays dirty,
 * so that a slow reply undoes no edit.
 */
export function acceptReply(record: Model, reply: Options | undefined, sent: Options | undefined): void {
  const { fieldsMap } = shapeOf(record.self)
  const { values, modified } = liveOf(record)
  const edited = Object.keys(sent ? values : {}).filter(name => {
    const field = fieldsMap[name]
    const wasEdited = name in (modified ?? {}) || name in (record.previousValues ?? {})
    const isOwn = name !== record.idProperty && field?.persist !== false && wasEdited
    return isOwn && !Object.is(values[name], sent![name]) && !(field ?? record).isEqual(values[name], sent![name])
  })
  if (!edited.length) {
    if (reply) record.set(reply, { commit: true })
    else record.commit()
    return
  }
  const saved = { ...sent, ...reply }
  const accepted = Object.entries(reply ?? {}).filter(([name]) => !edited.includes(name))
  const names = record.set(Object.fromEntries(accepted), { commit: true, silent: true })
  const unsaved = edited.filter(name => !record.isEqual(values[name], saved[name]))
  record.modified = unsaved.length ? Object.fromEntries(unsaved.map(name => [name, saved[name]])) : null
  record.dirty = unsaved.length > 0
  record.callJoined('afterCommit', [names])
}
