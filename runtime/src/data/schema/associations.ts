// Reads the associations that a model declares, in all their forms, and gives both models their roles.
import { isPlainObject, toList } from '../../class/plain'
import type { Foreign, Options } from '../../types'
import type { ModelClass } from '../Model'
import { declarationOf, inheritedSetting } from '../model/shape'
import { ManyRole } from './ManyRole'
import { inverseRole, lowerFirst, multipleRole, relatedRole, roleOfField, singleRole } from './naming'
import { OneRole } from './OneRole'
import type { Role } from './Role'

export interface PendingAssociation {
  target: string | ModelClass
  link(other: ModelClass): void
}

const nameOf = (cls: ModelClass): string => cls.entityName ?? 'record'
const shortNameOf = (cls: ModelClass): string => lowerFirst(nameOf(cls).split('.').at(-1)!)

export function associationsOf(cls: ModelClass): PendingAssociation[] {
  const declaration = declarationOf(cls)
  const listed = (kind: string): Options[] => [
    ...toList(declaration[kind]).map(each => (isPlainObject(each) ? each : { model: each })),
    ...toList(declaration.associations).flatMap(({ type, ...each }) => (type === kind ? [each] : [])),
  ]
  const pending = (configs: Options[], link: typeof linkHasMany): PendingAssociation[] =>
    configs.map(config => ({
      target: config.type ?? config.model ?? config.associatedModel ?? config.parent ?? config.child,
      link: other => link(cls, other, config),
    }))
  const references = toList(declaration.fields).flatMap(field => {
    if (!field?.reference) return []
    const { name, unique, reference } = field
    return [{ ...(isPlainObject(reference) ? reference : { type: reference }), keyName: name, unique }]
  })
  return [
    ...pending(references, linkReference),
    ...pending(listed('hasMany'), linkHasMany),
    ...pending(listed('belongsTo'), linkBelongsTo),
    ...pending(
      listed('hasOne').map(config => ({ ...config, unique: true })),
      linkBelongsTo,
    ),
    ...pending(manyToManyConfigs(declaration.manyToMany), linkManyToMany),
  ]
}

/** What a declaration says about the other side. A parent owns the records that refer to it. */
function inverseOf({ inverse, parent }: Options): Options {
  return { ...(typeof inverse === 'string' ? { role: inverse } : inverse), ownsOther: Boolean(parent) }
}

function linkReference(holder: ModelClass, target: ModelClass, config: Options): void {
  const role = config.role ?? roleOfField(config.keyName)
  const { keyName, unique } = config
  const far = {
    role: inverseRole(nameOf(holder), unique, role, nameOf(target)),
    ...inverseOf(config),
  }
  join(
    new OneRole(holder, target, { ...config, role, ownsOther: 'child' in config }),
    unique ? new OneRole(target, holder, far) : new ManyRole(target, holder, { ...far, keyName }),
  )
}

function linkBelongsTo(holder: ModelClass, target: ModelClass, config: Options): void {
  const role = config.role ?? config.name ?? config.associatedName ?? singleRole(nameOf(target))
  const keyName = config.foreignKey ?? declaredKey(holder, target)
  // The other model may have declared its side with `hasMany`.
  const known = Object.values(holder.associations).find(each => each.implied && each.cls === target)
  if (known) known.uninstall()
  const one = new OneRole(holder, target, {
    ...config,
    role,
    keyName: keyName ?? known?.keyName,
    ownsOther: 'child' in config,
  })
  const far = {
    role: inverseRole(nameOf(holder), config.unique, role, nameOf(target)),
    implied: true,
    ...inverseOf(config),
  }
  if (config.unique) join(one, new OneRole(target, holder, far))
  else join(one, known?.inverse ?? new ManyRole(target, holder, { ...far, keyName }))
}

function linkHasMany(owner: ModelClass, member: ModelClass, config: Options): void {
  const role = config.role ?? config.name ?? config.associatedName ?? multipleRole(nameOf(member))
  const isFree = (each: Role): boolean => each.inverse.implied || each.inverse.role === role
  const known = Object.values(member.associations).find(each => !each.isMany && each.cls === owner && isFree(each))
  known?.inverse.uninstall()
  const keyName = config.foreignKey ?? known?.keyName ?? declaredKey(member, owner)
  const far = { role: singleRole(nameOf(owner)), implied: true, keyName, ...inverseOf(config) }
  join(
    new ManyRole(owner, member, { ...config, role, keyName, ownsOther: 'child' in config }),
    known ?? new OneRole(member, owner, far),
  )
}

function manyToManyConfigs(declared: Foreign): Options[] {
  const entries = isPlainObject(declared) ? Object.values(declared) : toList(declared)
  // A `#` stands for the declaring model, on its side of the other's name.
  const parse = (text: string): Options => ({
    type: text.replace('#', ''),
    left: text.startsWith('#'),
    right: text.endsWith('#'),
  })
  return entries.map((each: Foreign) => (typeof each === 'string' ? parse(each) : each))
}

function linkManyToMany(holder: ModelClass, target: ModelClass, config: Options): void {
  const roleOf = (cls: ModelClass): string => relatedRole(nameOf(cls), config.relation)
  const role = config.role ?? roleOf(target)
  if (role in holder.associations) return
  const side = (owner: ModelClass, other: ModelClass, given: Options, filterName?: string): Role =>
    new ManyRole(owner, other, { ...given, filterName: filterName ?? `${shortNameOf(owner)}Id` })
  const far = [config.right, config.left].find(isPlainObject) ?? {}
  // A session reports changes under the model on the left, which by default is the first in the alphabet.
  const isLeft = Boolean(config.left) || (!config.right && nameOf(holder) <= nameOf(target))
  join(
    side(holder, target, { ...config, role, isLeft }, far.field),
    side(target, holder, { role: roleOf(holder), ...far, isLeft: !isLeft }, config.field),
  )
}

/** The conventional key field for `target`, such as `user_id`, if `holder` has it. */
function declaredKey(holder: ModelClass, target: ModelClass): string | undefined {
  const name = `${shortNameOf(target).toLowerCase()}_id`
  return toList(inheritedSetting(holder, 'fields')).some(field => (field?.name ?? field) === name) ? name : undefined
}

function join(first: Role, second: Role): void {
  first.inverse = second
  second.inverse = first
  first.install()
  second.install()
}
