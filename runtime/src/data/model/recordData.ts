// A record's values as a plain object, with those of its associated records.
import type { Options } from '../../types'
import type { Model } from '../Model'
import { liveOf } from '../state/liveRecord'
import { shapeOf } from './shape'

export function dataOf(record: Model, options: Options, ancestors: Model[] = []): Options {
  const { fields, fieldsMap } = shapeOf(record.self)
  const { values, modified } = liveOf(record)
  const result: Options = {}
  const copy = (name: string): void => {
    const field = fieldsMap[name]
    result[name] = options.serialize && field?.serialize ? field.serialize(values[name], record) : values[name]
  }
  for (const name of Object.keys((options.changes ? modified : values) ?? {})) {
    if (!options.persist || fieldsMap[name]?.persist !== false) copy(name)
  }
  for (const field of options.critical ? fields : []) if (field.critical && !(field.name in result)) copy(field.name)
  return options.associated ? associatedDataOf(record, result, options, ancestors) : result
}

export function associatedDataOf(record: Model, result: Options, options: Options, ancestors: Model[] = []): Options {
  const path = [...ancestors, record]
  // A record that leads back to one on the way here is given without its own associations.
  const describe = (other: Model): Options => dataOf(other, { ...options, associated: !path.includes(other) }, path)
  for (const [name, role] of Object.entries(record.associations)) {
    const item = role.getAssociatedItem(record)
    if (!item) continue
    const others: Model[] = item.isStore ? item.getRange() : [item]
    if (others.length && others.every(other => path.includes(other))) continue
    result[name] = item.isStore ? others.map(describe) : describe(item)
  }
  return result
}
