import type { Options } from '../../types'
import type { Model } from '../Model'
import type { Role } from '../schema/Role'

export interface LinkChange {
  role: Role
  owner: Model
  member: Model
  added: boolean
}

/** A session's unsaved changes to many-to-many associations. */
export class Links {
  changes: LinkChange[] = []

  change(role: Role, owner: Model, member: Model, added: boolean): void {
    // Each link is noted once, from the association's left side.
    if (!role.config.isLeft) return this.change(role.inverse, member, owner, added)
    const known = this.changes.find(each => each.role === role && each.owner === owner && each.member === member)
    if (!known) this.changes.push({ role, owner, member, added })
    else if (known.added !== added) this.changes = this.changes.filter(each => each !== known)
  }

  /** The records that were added to, or removed from, one record's side. */
  of(role: Role, record: Model, added: boolean): Model[] {
    return this.changes.flatMap(each => {
      if (each.added !== added) return []
      if (each.role === role && each.owner === record) return [each.member]
      return each.role === role.inverse && each.member === record ? [each.owner] : []
    })
  }

  /** Adds the changes in the form of `session.getChanges()`. */
  describe(result: Options): void {
    for (const { role, owner, member, added } of this.changes) {
      if (owner.dropped || member.dropped) continue
      const byOwner = (((result[owner.entityName!] ??= {})[role.role] ??= {})[added ? 'C' : 'D'] ??= {})
      ;(byOwner[owner.id] ??= []).push(member.id)
    }
  }
}
