import { Base } from './Base'
import { builtin } from './define'

/** The parent of mixins that hook into their host's methods through `mixinConfig`. */
export class Mixin extends Base {
  static {
    builtin(this, 'Ext.Mixin', { alternateClassName: 'Ext.mixin.Mixin', readElsewhere: ['mixinConfig'] })
  }
}
