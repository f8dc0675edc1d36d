import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import { isPlainObject, toList } from '../class/plain'
import { classNamed, setAlias } from '../class/registry'
import type { Foreign, Options } from '../types'
import { fullName, type Kind } from './names'

const config = {
  application: null as Foreign,
  name: null as string | null,
  namespace: 'auto',
  mainView: null as Foreign,
  controllers: null as Foreign,
  models: null as Foreign,
  stores: null as Foreign,
  views: null as Foreign,
}

export interface Profile extends Configured<typeof config> {}

/** A variant of the application for one kind of device. The first whose `isActive` holds is used. */
export class Profile extends Observable {
  static {
    builtin(this, 'Ext.app.Profile', { config, values: { isProfile: true } })
  }

  construct(config?: Options): void {
    super.construct(config)
    this.name ??= this.$className.slice(this.$className.lastIndexOf('.') + 1)
    if (this.namespace === 'auto') this.namespace = this.name.toLowerCase()
  }

  isActive(): boolean {
    return false
  }

  /** Gives each xtype in a `views` object to this profile's class for it. */
  init(): void {
    if (!isPlainObject(this.views)) return
    for (const [xtype, view] of Object.entries(this.views)) {
      const cls = typeof view === 'string' ? classNamed(this.classNameFor(view, 'view')) : view
      if (cls) setAlias(cls, `widget.${xtype}`)
    }
  }

  launch(): void {}

  /** A short name is looked up in the profile's own folder, such as `Shop.controller.phone`. */
  classNameFor(name: string, kind: Kind): string {
    const inFolder = fullName(`${this.namespace}.${name}`, kind, [this.application.name])
    return classNamed(inFolder) ? inFolder : fullName(name, kind, [this.application.name])
  }

  classNamesOf(kind: 'controller' | 'store'): string[] {
    return toList<Foreign>(this[`${kind}s`]).map(name => name.$className ?? this.classNameFor(name, kind))
  }
}
