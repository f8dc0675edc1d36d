import type { ModelClass } from '../Model'
import type { Role } from '../schema/Role'

export type Id = string | number

/** Two records of a many-to-many association. They go by id, since the session may not have them. */
export interface Link {
  /** The role of the association's left side, which leads from `ownerId` to `memberId`. */
  role: Role
  ownerId: Id
  memberId: Id
  state: 'saved' | 'added' | 'removed'
}

/** What a session knows of many-to-many associations: the links that it has loaded, and its unsaved changes to them. */
export class Links {
  private readonly all = new Set<Link>()
  /** Each link under both of its roles: by the id of the role's owner, and then of the other record. */
  private readonly index = new Map<Role, Map<string, Map<string, Link>>>()

  /** Notes a link that the server has, unless it has been changed here. */
  load(role: Role, ownerId: Id, memberId: Id): void {
    if (!this.row(role, ownerId).has(String(memberId))) this.add(role, ownerId, memberId, 'saved')
  }

  change(role: Role, ownerId: Id, memberId: Id, added: boolean): void {
    const link = this.row(role, ownerId).get(String(memberId))
    if (!link) this.add(role, ownerId, memberId, added ? 'added' : 'removed')
    else if (added && link.state === 'removed') link.state = 'saved'
    else if (!added && link.state === 'saved') link.state = 'removed'
    else if (!added && link.state === 'added') this.delete(link)
  }

  /** The ids at the other end of one record's links. */
  idsOf(role: Role, ownerId: Id, ...states: Link['state'][]): string[] {
    const row = this.index.get(role)?.get(String(ownerId)) ?? []
    return [...row].flatMap(([id, link]) => (states.includes(link.state) ? [id] : []))
  }

  get changes(): Link[] {
    return [...this.all].filter(link => link.state !== 'saved')
  }

  commit(): void {
    for (const link of this.changes) {
      if (link.state === 'added') link.state = 'saved'
      else this.delete(link)
    }
  }

  onIdChanged(cls: ModelClass, oldId: Id, id: Id): void {
    for (const role of Object.values(cls.associations)) {
      for (const link of [...(this.index.get(role)?.get(String(oldId))?.values() ?? [])]) {
        this.delete(link)
        this.add(role, id, link.role === role ? link.memberId : link.ownerId, link.state)
      }
    }
  }

  private add(role: Role, ownerId: Id, memberId: Id, state: Link['state']): void {
    if (!role.config.isLeft) return this.add(role.inverse, memberId, ownerId, state)
    const link = { role, ownerId, memberId, state }
    this.all.add(link)
    this.row(role, ownerId).set(String(memberId), link)
    this.row(role.inverse, memberId).set(String(ownerId), link)
  }

  private delete(link: Link): void {
    this.all.delete(link)
    this.row(link.role, link.ownerId).delete(String(link.memberId))
    this.row(link.role.inverse, link.memberId).delete(String(link.ownerId))
  }

  private row(role: Role, ownerId: Id): Map<string, Link> {
    if (!this.index.has(role)) this.index.set(role, new Map())
    const rows = this.index.get(role)!
    if (!rows.has(String(ownerId))) rows.set(String(ownerId), new Map())
    return rows.get(String(ownerId))!
  }
}
