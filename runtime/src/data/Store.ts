import { builtin } from '../class/define'
import { isLegacy } from '../edition'
import { LEGACY_MEMBERS, LegacyStore } from './legacy/LegacyStore'
import { Model } from './Model'
import { BufferingStore } from './store/BufferingStore'

/** Ext 3 has another API under the same name. Its class is built on the same parent. */
const Parent = isLegacy ? (LegacyStore as unknown as typeof BufferingStore) : BufferingStore

/** A list of records: a live view of one entry in the Redux state. */
export class Store extends Parent {
  static {
    builtin(this, 'Ext.data.Store', {
      alias: 'store.store',
      readElsewhere: LEGACY_MEMBERS,
    })
  }

  getModel(): typeof Model {
    // Naming the class here keeps it in the bundle of an application that declares only `fields`.
    if (this.implicitModel === 'Ext.data.Model') this.implicitModel = Model
    return super.getModel()
  }
}
