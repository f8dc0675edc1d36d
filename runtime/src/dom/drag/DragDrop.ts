import { Base } from '../../class/Base'
import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'
import { getElement } from '../DomElement'
import { ScrollManager } from './registries'

/** How far the pointer moves before a press becomes a drag. */
export const DRAG_DISTANCE = 4

/** What sources and targets share: an element, groups, and a lock. */
export class DragDrop extends Base {
  static {
    builtin(this, 'Ext.dd.DragDrop', {
      values: {
        ddGroup: null,
        locked: false,
        containerScroll: false,
        dropAllowed: 'x-dd-drop-ok',
        dropNotAllowed: 'x-dd-drop-nodrop',
      },
    })
  }

  declare el: Foreign
  declare id: string
  declare groups: Options
  declare ddGroup: string | null
  declare containerScroll: boolean
  declare locked: boolean
  declare dropAllowed: string
  declare dropNotAllowed: string

  construct(element: Foreign, config?: Options): void {
    Object.assign(this, config, { el: getElement(element) })
    this.id = this.el.id
    if (this.containerScroll) ScrollManager.register(this.el)
    this.groups = { [this.ddGroup ?? config?.group ?? 'default']: true }
  }

  getEl(): Foreign {
    return this.el.dom
  }

  addToGroup(group: string): void {
    this.groups[group] = true
  }

  removeFromGroup(group: string): void {
    delete this.groups[group]
  }

  lock(): void {
    this.locked = true
  }

  unlock(): void {
    this.locked = false
  }

  isLocked(): boolean {
    return this.locked
  }

  unreg(): void {
    this.groups = {}
    this.lock()
  }

  destroy(): void {
    this.unreg()
    super.destroy()
  }
}
