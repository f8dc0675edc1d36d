import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isLegacy } from '../../edition'
import { clone } from '../../lang/core'
import type { Foreign } from '../../types'
import { Filter } from '../../util/Filter'
import type { Model } from '../Model'
import type { Operation } from '../operation/Operation'
import { sortRecords } from '../store/ordering'
import { ClientProxy } from './DataProxy'

const config = { data: null as Foreign, enablePaging: false, clearOnRead: false }

export interface MemoryProxy extends Configured<typeof config> {}

/** Reads data that it was given. Writes succeed, and go nowhere. */
export class MemoryProxy extends ClientProxy {
  static {
    builtin(this, 'Ext.data.proxy.Memory', {
      alternateClassName: 'Ext.data.MemoryProxy',
      alias: 'proxy.memory',
      // Rows become the data of records, whose edits must not reach the config.
      config: { ...config, data: { $value: null, merge: (data: unknown) => (isLegacy ? data : clone(data)) } },
      values: { isMemoryProxy: true },
    })
  }

  /** Ext 3 passes the data itself. */
  construct(given?: Foreign): void {
    super.construct(isLegacy && !given?.model ? { data: given } : given)
  }

  create(operation: Operation): void {
    this.finishOperation(operation)
  }

  update(operation: Operation): void {
    this.finishOperation(operation)
  }

  erase(operation: Operation): void {
    this.finishOperation(operation)
  }

  finishOperation(operation: Operation): void {
    for (const record of operation.getRecords()) {
      if (operation.action === 'destroy') record.dropped = true
      record.commit()
    }
    operation.setSuccessful(true)
  }

  read(operation: Operation): void {
    const { filters = [], sorters = [], grouper, start, limit } = operation
    const result = this.getReader().read(this.getData(), { recordCreator: operation.recordCreator })
    let records: Model[] = result.getRecords()
    if (this.clearOnRead) this.setData(null)
    if (filters.length) {
      records = records.filter(Filter.createFilterFn(filters))
      result.setTotal(records.length)
    }
    records = sortRecords(records, grouper ? [grouper, ...sorters] : sorters)
    if (this.enablePaging && start !== undefined && limit) records = records.slice(start, start + limit)
    operation.process(result.setConfig({ records, count: records.length }))
    this.announceMetadata(result)
    if (!operation.wasSuccessful()) this.fireEvent('exception', this, null, operation)
  }
}
