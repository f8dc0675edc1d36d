import { uniqueId } from '../lang/core'
import type { Foreign } from '../types'
import { Base } from './Base'
import { defineFactory } from './create'
import { builtin } from './define'

/** The parent of mixins that hook into their host's methods through `mixinConfig`. */
export class Mixin extends Base {
  static {
    builtin(this, 'Ext.Mixin', { alternateClassName: 'Ext.mixin.Mixin', moot: ['mixinConfig'] })
  }
}

/** Gives each instance an id, made from its xtype or class name when it is first asked for. */
export class Identifiable extends Base {
  static {
    builtin(this, 'Ext.mixin.Identifiable', { values: { isIdentifiable: true, mixinId: 'identifiable' } })
  }

  declare id?: string
  declare xtype?: string
  declare identifiablePrefix?: string

  getId(): string {
    const name = this.xtype ? `ext-${this.xtype}` : (this.$className ?? 'ext').replaceAll('.', '-').toLowerCase()
    return (this.id ??= uniqueId(null, this.identifiablePrefix ?? `${name}-`))
  }

  setId(id: string): void {
    this.id = id
  }
}

/** Adds a function to `Factory` for the family that the class's alias names, and makes it the class's `create`. */
export class Factoryable extends Base {
  static {
    builtin(this, 'Ext.mixin.Factoryable', { values: { mixinId: 'factoryable' }, moot: ['factoryConfig'] })
  }

  onClassMixedIn(cls: Foreign): void {
    const { alias = [], factoryConfig } = cls.prototype
    const [family, ownType] = alias[0]?.split('.') ?? []
    cls.create = defineFactory(factoryConfig?.type ?? family, factoryConfig?.defaultType ?? ownType)
  }
}
