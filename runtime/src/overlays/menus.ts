// What all menus share: how one is made from a config, and which are open.
import { createChild, createOwned } from '../components/children'
import { ancestorsOf } from '../components/query/ComponentQuery'
import { componentAt, getCmp } from '../components/registry'
import type { Foreign } from '../types'

const open = new Set<Foreign>()

/** A `menu` config is a menu, its id, its config or its items. */
export function toMenu(owner: Foreign, given: Foreign, menuClass: Foreign): Foreign {
  return createOwned(owner, menuSource(given), menuClass)
}

function menuSource(given: Foreign): Foreign {
  if (typeof given === 'string') return getCmp(given)
  return Array.isArray(given) ? { items: given } : given
}

export function noteOpen(menu: Foreign, isOpen: boolean): void {
  if (isOpen) open.add(menu)
  else open.delete(menu)
  document.addEventListener('pointerdown', closeOthers, true)
}

/** Closes the open menus, but for those that lead to this one. */
export function closeUnrelated(menu: Foreign): void {
  const line = [menu, ...ancestorsOf(menu)]
  for (const other of [...open].reverse()) if (!line.includes(other)) other.hide()
}

/** A press closes each menu that it is not in, unless it is on that menu's own button, whose click does so. */
function closeOthers({ target }: PointerEvent): void {
  if ((target as Element).closest('.bp6-portal')) return
  const pressed = componentAt(target)
  const line = pressed ? [pressed, ...ancestorsOf(pressed)] : []
  for (const menu of [...open]) if (!line.includes(menu) && menu.ownerCmp !== pressed) menu.hide()
}

export const MenuManager = {
  get(given: Foreign): Foreign {
    const source = menuSource(given)
    return source && createChild(undefined, source, 'menu')
  },
  hideAll(): boolean {
    const any = open.size > 0
    for (const menu of [...open].reverse()) menu.hide()
    return any
  },
}
