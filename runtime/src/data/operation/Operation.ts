import { Base } from '../../class/Base'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Callback, Foreign, Options } from '../../types'
import type { Model } from '../Model'
import { acceptReply } from '../model/editing'
import type { ResultSet } from '../reader/ResultSet'
import { liveOf } from '../state/liveRecord'

const config = {
  action: undefined as unknown as string,
  id: undefined as Foreign,
  url: '',
  params: undefined as Options | undefined,
  records: null as Foreign,
  proxy: null as Foreign,
  batch: null as Foreign,
  request: null as Foreign,
  response: null as Foreign,
  resultSet: null as ResultSet | null,
  recordCreator: null as Callback | null,
  callback: undefined as Callback | undefined,
  scope: undefined as Foreign,
  internalCallback: null as Callback | null,
  internalScope: null as Foreign,
  synchronous: false,
  page: undefined as number | undefined,
  start: undefined as number | undefined,
  limit: undefined as number | undefined,
  addRecords: false,
  sorters: undefined as Foreign[] | undefined,
  filters: undefined as Foreign[] | undefined,
  grouper: undefined as Foreign,
}

export interface Operation extends Configured<typeof config> {}

/** One read or write that a proxy carries out. */
export class Operation extends Base {
  static {
    builtin(this, 'Ext.data.operation.Operation', {
      alternateClassName: 'Ext.data.Operation',
      config,
      values: { isOperation: true, started: false, running: false, complete: false, exception: false },
    })
    // Applications read Ext's backing properties.
    for (const name of ['response', 'resultSet', 'records', 'params', 'proxy']) {
      Object.defineProperty(this.prototype, `_${name}`, {
        get(this: Options): unknown {
          return this[name]
        },
        set(this: Options, value: unknown) {
          this[name] = value
        },
      })
    }
  }

  declare started: boolean
  declare running: boolean
  declare complete: boolean
  declare exception: boolean
  declare success?: boolean
  declare error?: Foreign
  declare aborted?: boolean
  declare node?: Foreign
  /** The records' values when the request went out. */
  declare $sent?: Options[]

  construct(given?: Options): void {
    this.initConfig(given)
  }

  get isReadOperation(): boolean {
    return this.action === 'read'
  }

  execute(): Foreign {
    Object.assign(this, { error: undefined, success: undefined, complete: false, exception: false })
    this.setStarted()
    if (this.allowWrite()) this.$sent = this.records?.map((record: Model) => ({ ...liveOf(record).values }))
    const request = this.doExecute()
    if (request?.isInstance) this.request = request
    return request
  }

  doExecute(): Foreign {
    return this.proxy[this.action === 'destroy' ? 'erase' : this.action](this)
  }

  abort(): void {
    if (!this.running) return
    this.aborted = true
    this.proxy.abort(this.request)
  }

  process(resultSet: ResultSet, request?: Foreign, response?: Foreign): void {
    this.response = response
    this.resultSet = resultSet
    if (!resultSet.getSuccess()) return this.setException(resultSet.getMessage())
    this.doProcess(resultSet, request, response)
    this.setSuccessful(true)
  }

  /** Commits the records, with whatever the server has answered for each. */
  doProcess(resultSet: ResultSet, _request?: Foreign, _response?: Foreign): void {
    if (this.isReadOperation) return
    const replies: Options[] = (resultSet.getRecords() ?? []).map((reply: Options) =>
      reply.isModel ? reply.data : reply,
    )
    this.records.forEach((record: Model, index: number) => {
      if (this.action === 'destroy') return record.setErased()
      const { clientIdProperty: key } = record
      const reply = key ? replies.find(each => String(each[key]) === String(record.id)) : replies[index]
      const { [key ?? '']: _clientId, ...values } = reply ?? {}
      acceptReply(record, reply && values, this.$sent?.[index])
    })
  }

  getRecords(): Model[] {
    return this.records ?? this.resultSet?.getRecords() ?? null
  }

  setStarted(): void {
    this.started = this.running = true
  }

  setCompleted(): void {
    this.complete = true
    this.running = false
    this.triggerCallbacks()
  }

  setSuccessful(complete?: boolean): void {
    this.success = true
    if (complete) this.setCompleted()
  }

  setException(error?: Foreign): void {
    Object.assign(this, { exception: true, success: false, error })
    this.setCompleted()
  }

  triggerCallbacks(): void {
    const { internalCallback } = this
    if (this.action === 'read') this.internalCallback = null
    internalCallback?.call(this.internalScope ?? this, this)
    this.callback?.call(this.scope ?? this, this.getRecords(), this, this.wasSuccessful())
  }

  hasException(): boolean {
    return this.exception
  }

  getError(): Foreign {
    return this.error
  }

  isStarted(): boolean {
    return this.started
  }

  isRunning(): boolean {
    return this.running
  }

  isComplete(): boolean {
    return this.complete
  }

  wasSuccessful(): boolean {
    return this.complete && this.success === true
  }

  allowWrite(): boolean {
    return this.action !== 'read'
  }
}

export class ReadOperation extends Operation {
  static {
    builtin(this, 'Ext.data.operation.Read', { alias: 'data.operation.read', config: { action: 'read' } })
  }
}

export class CreateOperation extends Operation {
  static {
    builtin(this, 'Ext.data.operation.Create', {
      alias: 'data.operation.create',
      config: { action: 'create', recordCreator: keepRaw },
      values: { isCreateOperation: true },
    })
  }
}

export class UpdateOperation extends Operation {
  static {
    builtin(this, 'Ext.data.operation.Update', {
      alias: 'data.operation.update',
      config: { action: 'update', recordCreator: keepRaw },
      values: { isUpdateOperation: true },
    })
  }
}

export class DestroyOperation extends Operation {
  static {
    builtin(this, 'Ext.data.operation.Destroy', {
      alias: 'data.operation.destroy',
      config: { action: 'destroy' },
      values: { isDestroyOperation: true },
    })
  }
}

/** The reply to a write belongs to records that exist already. */
function keepRaw(data: Options): Options {
  return data
}
