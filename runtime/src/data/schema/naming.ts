// The default names of an association's roles.
import { upperFirst } from '../../class/plain'
import { Strings } from '../../lang/Strings'
import { Inflector } from '../../util/Inflector'

export const lowerFirst: (text: string) => string = Strings.uncapitalize

/** `shop.Order` gives `shopOrder`. */
export const singleRole = (entityName: string): string => lowerFirst(entityName.split('.').map(upperFirst).join(''))

export const multipleRole = (entityName: string): string => Inflector.pluralize(singleRole(entityName))

/** `Group` in the relation `pinned` gives `pinnedGroups`. */
export const relatedRole = (entityName: string, relation?: string): string =>
  relation ? relation + upperFirst(multipleRole(entityName)) : multipleRole(entityName)

/** `ownerId` and `owner_id` give `owner`. */
export const roleOfField = (name: string): string => lowerFirst(name.replace(/(?:_id|(?<=[^A-Z])Id)$/, ''))

/** The role on the far side of a reference: `tickets`, or `ownerTickets` if the reference isn't named for its type. */
export function inverseRole(holder: string, isUnique: boolean, role: string, target: string): string {
  const plain = isUnique ? singleRole(holder) : multipleRole(holder)
  return role.toLowerCase() === singleRole(target).toLowerCase() ? plain : role + upperFirst(plain)
}
