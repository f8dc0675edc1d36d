import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Observable } from '../../class/Observable'
import { uniqueId } from '../../lang/core'
import type { Foreign } from '../../types'
import { getElement } from '../DomElement'

const config = { element: null as Foreign, groups: null as string | string[] | null, disabled: false }

export interface DragItem extends Configured<typeof config> {}

/** What the two ends of a drag share. */
export class DragItem extends Observable {
  static {
    builtin(this, 'Ext.drag.Item', { config, values: { id: null } })
  }

  declare id: string | null

  getId(): string {
    return (this.id ??= uniqueId())
  }

  applyElement(element: Foreign): Foreign {
    return getElement(element)
  }

  enable(): void {
    this.setDisabled(false)
  }

  disable(): void {
    this.setDisabled(true)
  }

  isDisabled(): boolean {
    return this.disabled
  }

  destroy(): void {
    this.setElement(null)
    super.destroy()
  }
}
