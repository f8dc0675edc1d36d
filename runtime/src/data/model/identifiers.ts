// Generators of ids for new records.
import { Base } from '../../class/Base'
import { createTyped } from '../../class/create'
import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'

/** Generators that have an `id`, by which models share them. */
const shared = new Map<string, IdGenerator>()

export class IdGenerator extends Base {
  static {
    builtin(this, 'Ext.data.identifier.Generator', {
      alternateClassName: 'Ext.data.identifier.Simple',
      alias: ['data.identifier.default', 'data.identifier.simple'],
      config: { id: null, prefix: null, seed: 1, increment: 1 },
      values: { isGenerator: true },
    })
  }

  declare id: string | null
  declare prefix: string | null
  declare seed: number
  declare increment: number
  declare isUnique?: boolean

  construct(config?: Options): void {
    this.initConfig(config)
    if (this.id) shared.set(this.id, this)
  }

  generate(): string | number {
    const next = this.seed
    this.seed += this.increment
    return this.prefix === null ? next : this.prefix + next
  }
}

export class SequentialIdGenerator extends IdGenerator {
  static {
    builtin(this, 'Ext.data.identifier.Sequential', { alias: 'data.identifier.sequential' })
  }
}

export class NegativeIdGenerator extends SequentialIdGenerator {
  static {
    builtin(this, 'Ext.data.identifier.Negative', {
      alias: 'data.identifier.negative',
      config: { seed: -1, increment: -1 },
    })
  }
}

export class UuidGenerator extends IdGenerator {
  static {
    builtin(this, 'Ext.data.identifier.Uuid', { alias: 'data.identifier.uuid', values: { isUnique: true } })
  }

  generate(): string {
    // crypto.randomUUID is missing on pages that are served without TLS.
    const digits = crypto.getRandomValues(new Uint8Array(36))
    return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, index) =>
      (place === 'x' ? digits[index] % 16 : 8 + (digits[index] % 4)).toString(16),
    )
  }
}

const BY_TYPE: Options = { sequential: SequentialIdGenerator, negative: NegativeIdGenerator, uuid: UuidGenerator }

export function createIdGenerator(given: Foreign): IdGenerator {
  if (given.isGenerator) return given
  const config = typeof given === 'string' ? { type: given } : given
  const known = shared.get(config.id ?? config.type)
  return known ?? createTyped('data.identifier', { ...config, type: BY_TYPE[config.type] ?? config.type }, IdGenerator)
}
