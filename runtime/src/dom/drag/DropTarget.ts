// The receiving end of the classic toolkit's drag and drop.
import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'
import type { DomEvent } from '../DomEvent'
import { DragDrop } from './DragDrop'
import { DragRegistry } from './registries'

const registry = new WeakMap<Element, DropTarget[]>()

/** The unlocked target on a node that shares one of the groups. */
export function dropTargetOn(node: Element, groups: Options): DropTarget | undefined {
  return registry.get(node)?.find(target => !target.locked && Object.keys(target.groups).some(group => groups[group]))
}

export class DropTarget extends DragDrop {
  static {
    builtin(this, 'Ext.dd.DropTarget', { values: { isTarget: true, overClass: null } })
  }

  declare overClass: string | null

  construct(element: Foreign, config?: Options): void {
    super.construct(element, config)
    registry.set(this.el.dom, [...(registry.get(this.el.dom) ?? []).filter(target => !target.destroyed), this])
  }

  /** Like `notifyOver`, gives the class that tells whether a drop is allowed. */
  notifyEnter(_source: Foreign, _event: DomEvent, _data: Foreign): Foreign {
    this.el.addCls(this.overClass)
    return this.dropAllowed
  }

  notifyOver(_source: Foreign, _event: DomEvent, _data: Foreign): Foreign {
    return this.dropAllowed
  }

  notifyOut(_source: Foreign, _event: DomEvent, _data: Foreign): void {
    this.el.removeCls(this.overClass)
  }

  notifyDrop(_source: Foreign, _event: DomEvent, _data: Foreign): Foreign {
    this.el.removeCls(this.overClass)
    return false
  }
}

type Notice = [source: Foreign, event: DomEvent, data: Foreign]

/** A target with many nodes to drop on, which `getTargetFromEvent` tells apart. */
export class DropZone extends DropTarget {
  static {
    builtin(this, 'Ext.dd.DropZone')
  }

  declare lastOverNode: Foreign

  getTargetFromEvent(event: DomEvent): Foreign {
    return DragRegistry.getTargetFromEvent(event)
  }

  onNodeEnter(_node: Foreign, ..._notice: Notice): void {}
  onNodeOut(_node: Foreign, ..._notice: Notice): void {}

  onNodeOver(_node: Foreign, ..._notice: Notice): Foreign {
    return this.dropAllowed
  }

  onNodeDrop(_node: Foreign, ..._notice: Notice): Foreign {
    return false
  }

  onContainerOver(..._notice: Notice): Foreign {
    return this.dropNotAllowed
  }

  onContainerDrop(..._notice: Notice): Foreign {
    return false
  }

  notifyEnter(..._notice: Notice): Foreign {
    return this.dropNotAllowed
  }

  notifyOver(...notice: Notice): Foreign {
    const node = this.getTargetFromEvent(notice[1])
    if (node !== this.lastOverNode) {
      this.notifyOut(...notice)
      if (node) this.onNodeEnter(node, ...notice)
      this.lastOverNode = node
    }
    return node ? this.onNodeOver(node, ...notice) : this.onContainerOver(...notice)
  }

  notifyOut(...notice: Notice): void {
    if (this.lastOverNode) this.onNodeOut(this.lastOverNode, ...notice)
    this.lastOverNode = null
  }

  notifyDrop(...notice: Notice): Foreign {
    const node = this.getTargetFromEvent(notice[1])
    const isDropped = node ? this.onNodeDrop(node, ...notice) : this.onContainerDrop(...notice)
    this.notifyOut(...notice)
    return isDropped
  }
}
