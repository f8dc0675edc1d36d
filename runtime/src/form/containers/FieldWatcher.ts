import type { Observable } from '../../class/Observable'
import type { Callback, Foreign, Options } from '../../types'
import { fieldsOf } from './fields'

/** Keeps listeners on all the fields inside a container, as they come and go. */
export class FieldWatcher {
  private fields = new Set<Foreign>()

  constructor(
    private readonly owner: Foreign,
    private readonly listeners: Options,
  ) {}

  /** Catches up with the container, and says whether its fields have changed. */
  refresh(): boolean {
    const current = new Set<Foreign>(fieldsOf(this.owner))
    const added = [...current].filter(field => !this.fields.has(field))
    const removed = [...this.fields].filter(field => !current.has(field))
    for (const field of added) field.on(this.listeners)
    for (const field of removed) field.un(this.listeners)
    this.fields = current
    return added.length + removed.length > 0
  }
}

/** Listeners for a container's fields, which fire their changes of validity and of error as the container's events. */
export function fieldRelays(container: Observable): Record<'validitychange' | 'errorchange', Callback> {
  return {
    validitychange: (field, isValid) => void container.fireEvent('fieldvaliditychange', container, field, isValid),
    errorchange: (field, error) => void container.fireEvent('fielderrorchange', container, field, error),
  }
}
