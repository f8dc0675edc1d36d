import { Base } from '../../class/Base'
import type { Configured } from '../../class/config'
import { createTyped } from '../../class/create'
import { builtin } from '../../class/define'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'

export class Validator extends Base {
  static {
    builtin(this, 'Ext.data.validator.Validator', { alias: 'data.validator.base', values: { isValidator: true } })
  }

  construct(config?: Foreign): void {
    if (typeof config === 'function') this.validate = config
    else this.initConfig(config)
  }

  /** Gives true, or a message. */
  validate(_value: Foreign, _record?: Foreign): true | string {
    return true
  }
}

const presence = { message: 'Must be present', allowEmpty: false }

export interface PresenceValidator extends Configured<typeof presence> {}

export class PresenceValidator extends Validator {
  static {
    builtin(this, 'Ext.data.validator.Presence', {
      alias: 'data.validator.presence',
      config: presence,
      values: { type: 'presence' },
    })
  }

  validate(value: Foreign): true | string {
    return (value !== undefined && value !== null && (value !== '' || this.getAllowEmpty())) || this.getMessage()
  }
}

const format = { message: 'Is in the wrong format', matcher: undefined as RegExp | undefined }

export interface FormatValidator extends Configured<typeof format> {}

export class FormatValidator extends Validator {
  static {
    builtin(this, 'Ext.data.validator.Format', {
      alias: 'data.validator.format',
      config: format,
      values: { type: 'format' },
    })
  }

  validate(value: Foreign): true | string {
    return this.getMatcher()?.test(value) || this.getMessage()
  }
}

export class EmailValidator extends FormatValidator {
  static {
    builtin(this, 'Ext.data.validator.Email', {
      alias: 'data.validator.email',
      config: {
        message: 'Is not a valid email address',
        matcher: /^("?)[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*\1@(\w[-\w]*\.){1,5}[A-Za-z]{2,6}$/,
      },
      values: { type: 'email' },
    })
  }
}

const list = { list: null as unknown[] | null, message: null as string | null }

export interface ListValidator extends Configured<typeof list> {}

export class ListValidator extends Validator {
  static {
    builtin(this, 'Ext.data.validator.List', { alias: 'data.validator.list', config: list, values: { type: 'list' } })
  }

  declare inclusion: boolean

  validate(value: Foreign): true | string {
    return Boolean(this.getList()?.includes(value)) === this.inclusion || this.getMessage()!
  }
}

export class InclusionValidator extends ListValidator {
  static {
    builtin(this, 'Ext.data.validator.Inclusion', {
      alias: 'data.validator.inclusion',
      config: { message: 'Is not in the list of acceptable values' },
      values: { type: 'inclusion', inclusion: true },
    })
  }
}

export class ExclusionValidator extends ListValidator {
  static {
    builtin(this, 'Ext.data.validator.Exclusion', {
      alias: 'data.validator.exclusion',
      config: { message: 'Is a value that has been excluded' },
      values: { type: 'exclusion', inclusion: false },
    })
  }
}

const bound = {
  min: undefined as number | undefined,
  max: undefined as number | undefined,
  emptyMessage: 'Must be present',
  minOnlyMessage: 'Value must be greater than {0}',
  maxOnlyMessage: 'Value must be less than {0}',
  bothMessage: 'Value must be between {0} and {1}',
}

export interface BoundValidator extends Configured<typeof bound> {}

export class BoundValidator extends Validator {
  static {
    builtin(this, 'Ext.data.validator.Bound', {
      alias: 'data.validator.bound',
      config: bound,
      values: { type: 'bound' },
    })
  }

  validate(given: Foreign): true | string {
    if (given === undefined || given === null) return this.getEmptyMessage()
    const [value, min, max] = [this.getValue(given), this.getMin(), this.getMax()]
    if (!(value < min! || value > max!)) return true
    if (max === undefined) return Strings.format(this.getMinOnlyMessage(), min)
    return min === undefined
      ? Strings.format(this.getMaxOnlyMessage(), max)
      : Strings.format(this.getBothMessage(), min, max)
  }

  getValue(value: Foreign): number {
    return value
  }
}

export class LengthValidator extends BoundValidator {
  static {
    builtin(this, 'Ext.data.validator.Length', {
      alias: 'data.validator.length',
      config: {
        minOnlyMessage: 'Length must be at least {0}',
        maxOnlyMessage: 'Length must be no more than {0}',
        bothMessage: 'Length must be between {0} and {1}',
      },
      values: { type: 'length' },
    })
  }

  getValue(value: Foreign): number {
    return String(value).length
  }
}

export class RangeValidator extends BoundValidator {
  static {
    builtin(this, 'Ext.data.validator.Range', {
      alias: 'data.validator.range',
      config: {
        minOnlyMessage: 'Must be at least {0}',
        // The doubled word is Ext's.
        maxOnlyMessage: 'Must be no more than than {0}',
        bothMessage: 'Must be between {0} and {1}',
        nanMessage: 'Must be numeric',
      },
      values: { type: 'range' },
    })
  }

  declare nanMessage: string

  validate(value: Foreign): true | string {
    return value !== undefined && isNaN(value) ? this.nanMessage : super.validate(value)
  }
}

const BY_TYPE: Options = {
  presence: PresenceValidator,
  format: FormatValidator,
  email: EmailValidator,
  inclusion: InclusionValidator,
  exclusion: ExclusionValidator,
  length: LengthValidator,
  range: RangeValidator,
  bound: BoundValidator,
}

export function createValidator(given: Foreign): Validator {
  if (typeof given === 'function' && !given.$isClass) return new Validator(given)
  if (given instanceof RegExp) return new FormatValidator({ matcher: given })
  if (typeof given.fn === 'function' && !given.type) return new Validator(given.fn)
  const config = typeof given === 'string' ? { type: given } : given
  return createTyped('data.validator', BY_TYPE[config.type] ? { ...config, type: BY_TYPE[config.type] } : config)
}
