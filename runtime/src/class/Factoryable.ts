import type { Foreign } from '../types'
import { Base } from './Base'
import { builtin } from './define'
import { defineFactory } from './factories'

/** Adds a function to `Factory` for the family that the class's alias names, and makes it the class's `create`. */
export class Factoryable extends Base {
  static {
    builtin(this, 'Ext.mixin.Factoryable', { values: { mixinId: 'factoryable' }, readElsewhere: ['factoryConfig'] })
  }

  onClassMixedIn(cls: Foreign): void {
    const { alias = [], factoryConfig } = cls.prototype
    const [family, ownType] = alias[0]?.split('.') ?? []
    cls.create = defineFactory(factoryConfig?.type ?? family, factoryConfig?.defaultType ?? ownType)
  }
}
