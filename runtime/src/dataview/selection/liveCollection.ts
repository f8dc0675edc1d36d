import { toList } from '../../class/plain'
import type { Foreign } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'

/** A collection of `records` whose `add` and `remove` change the set too. */
export function liveCollection(records: Set<Foreign>): MixedCollection {
  const collection = new MixedCollection(false, (record: Foreign) => record.internalId)
  const { add, remove } = MixedCollection.prototype
  for (const record of records) collection.add(record)
  return Object.assign(collection, {
    add(given: Foreign) {
      for (const record of toList(given)) records.add(add.call(collection, record))
    },
    remove(given: Foreign) {
      for (const record of toList(given)) if (records.delete(record)) remove.call(collection, record)
    },
  })
}
