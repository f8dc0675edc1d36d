import { callback } from '../../class/callback'
import type { Configured } from '../../class/config'
import { createTyped } from '../../class/create'
import { builtin } from '../../class/define'
import { Observable } from '../../class/Observable'
import type { Foreign, Options } from '../../types'
import { takeAssignedConfigs } from '../assignedConfigs'
import type { Model, ModelClass } from '../Model'
import { lookupModel } from '../model/implicitModel'
import { Batch, portionsOf } from '../operation/Batch'
import {
  CreateOperation,
  DestroyOperation,
  type Operation,
  ReadOperation,
  UpdateOperation,
} from '../operation/Operation'
import type { DataReader } from '../reader/DataReader'
import { JsonReader } from '../reader/JsonReader'
import type { ResultSet } from '../reader/ResultSet'
import type { DataWriter } from '../writer/DataWriter'
import { JsonWriter } from '../writer/JsonWriter'

const OPERATIONS: Options = {
  create: CreateOperation,
  read: ReadOperation,
  update: UpdateOperation,
  destroy: DestroyOperation,
}

const config = {
  batchOrder: 'create,update,destroy',
  batchActions: true,
  model: undefined as unknown as ModelClass,
  reader: { type: 'json' } as Foreign,
  writer: { type: 'json' } as Foreign,
}

/** In Ext 3, listeners on the class itself hear the writes and exceptions of every proxy. */
export const allProxies = new Observable()

export interface DataProxy extends Configured<typeof config> {}

/** Loads and saves records. Subclasses know where. */
export class DataProxy extends Observable {
  static {
    builtin(this, 'Ext.data.proxy.Proxy', {
      alternateClassName: ['Ext.data.DataProxy', 'Ext.data.Proxy'],
      alias: 'proxy.proxy',
      config,
      values: { $configPrefixed: false, isProxy: true, isSynchronous: false },
      readElsewhere: ['type'],
    })
  }

  declare isSynchronous: boolean
  declare isMemoryProxy?: boolean

  static addListener(...args: Parameters<Observable['on']>): void {
    allProxies.on(...args)
  }

  static on(...args: Parameters<Observable['on']>): void {
    allProxies.on(...args)
  }

  static removeListener(...args: Parameters<Observable['un']>): void {
    allProxies.un(...args)
  }

  static un(...args: Parameters<Observable['un']>): void {
    allProxies.un(...args)
  }

  construct(given?: Options): void {
    super.construct({ ...takeAssignedConfigs(this), ...given })
  }

  applyModel(model: Foreign): ModelClass {
    return model && lookupModel(model)
  }

  updateModel(model: ModelClass): void {
    this.getReader()?.setModel?.(model)
  }

  applyReader(reader: Foreign): DataReader {
    return reader && createTyped('reader', reader, JsonReader)
  }

  updateReader(reader: DataReader | null): void {
    if (!reader) return
    reader.setProxy(this)
    const model = this.getModel()
    if (model) reader.setModel(model)
    else if (reader.model) this.setModel(reader.model)
  }

  applyWriter(writer: Foreign): DataWriter {
    return writer && createTyped('writer', writer, JsonWriter)
  }

  /** Tells the stores if a reply has described its own fields. */
  announceMetadata({ metadata }: ResultSet): void {
    if (metadata) this.onMetaChange(metadata)
  }

  onMetaChange(meta: Options): void {
    this.fireEvent('metachange', this, meta)
  }

  createOperation(action: string, given?: Options): Operation {
    return new OPERATIONS[action]({ ...given, proxy: this })
  }

  create(..._args: Foreign[]): Foreign {}

  read(..._args: Foreign[]): Foreign {}

  update(..._args: Foreign[]): Foreign {}

  erase(..._args: Foreign[]): Foreign {}

  abort(_request?: Foreign): void {}

  /** Saves `options.operations`, which holds the records for each of `create`, `update` and `destroy`. */
  batch(given: Options, listeners?: Options): Batch {
    const options = given.operations ? given : { operations: given, listeners }
    const batch: Batch = options.batch?.isInstance ? options.batch : new Batch(options.batch)
    if (options.listeners) batch.on(options.listeners)
    batch.on('complete', () => this.onBatchComplete(options, batch), null, { single: true, priority: 1000 })
    for (const action of this.batchOrder.split(',')) {
      const records: Model[] = options.operations[action] ?? []
      const portions = portionsOf(records, this.batchActions)
      batch.add(portions.map(portion => this.createOperation(action, { records: portion, params: options.params })))
    }
    return batch.start()
  }

  onBatchComplete(options: Options, batch: Batch): void {
    const scope = options.scope ?? this
    callback(batch.hasException() ? options.failure : options.success, scope, [batch, options])
    callback(options.callback, scope, [batch, options])
  }
}

/** The parent of proxies that need no server. */
export class ClientProxy extends DataProxy {
  static {
    builtin(this, 'Ext.data.proxy.Client', {
      alternateClassName: 'Ext.data.ClientProxy',
      values: { isSynchronous: true },
    })
  }

  clear(): void {}
}
