import { Base } from '../../class/Base'
import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'
import { getElement } from '../DomElement'
import type { DomEvent } from '../DomEvent'
import { type Drag, followPointer, holdSelection } from './pointer'
import { ScrollManager } from './registries'

/** How far the pointer moves before a press becomes a drag. */
const DRAG_DISTANCE = 4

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
  /** Stops following the press that is under way, if there is one. */
  declare $abandon?: () => void
  declare dropAllowed: string
  declare dropNotAllowed: string

  construct(element: Foreign, config?: Options): void {
    Object.assign(this, config, { el: getElement(element) })
    this.id = this.el.id
    if (this.containerScroll) ScrollManager.register(this.el)
    this.groups = { [this.ddGroup ?? config?.group ?? 'default']: true }
  }

  /** Follows a press. While it is a drag, the browser selects no text. */
  followPress(press: DomEvent, drag: Required<Drag>): void {
    let release: (() => void) | undefined
    const begin = (event: PointerEvent) => {
      if (drag.begin(event) === false) return false
      release = holdSelection()
    }
    const end = (event: PointerEvent, hasBegun: boolean) => {
      this.$abandon?.()
      drag.end(event, hasBegun)
    }
    const stop = followPointer(press.browserEvent, { begin, move: drag.move, end }, DRAG_DISTANCE)
    this.$abandon = () => {
      this.$abandon = undefined
      stop()
      release?.()
    }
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
    if (this.containerScroll) ScrollManager.unregister(this.el)
    this.$abandon?.()
    this.groups = {}
    this.lock()
  }

  destroy(): void {
    this.unreg()
    super.destroy()
  }
}
