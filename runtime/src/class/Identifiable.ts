import { uniqueId } from '../lang/core'
import { Base } from './Base'
import { builtin } from './define'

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
