// Loads and saves single records through their model's proxy.
import { mergeValues } from '../../class/plain'
import type { Foreign, Options } from '../../types'
import type { Model, ModelClass } from '../Model'
import type { Operation } from '../operation/Operation'
import { reportOutcome } from '../operation/outcome'
import { createProxy } from '../proxy/createProxy'
import type { DataProxy } from '../proxy/DataProxy'
import { acceptReply } from './editing'
import { declarationOf, inheritedSetting } from './shape'

const proxies = new WeakMap<object, DataProxy>()

export function proxyOf(cls: ModelClass): DataProxy {
  const known = proxies.get(cls)
  if (known) return known
  const declared =
    inheritedSetting(cls, 'proxy') ??
    (cls as Options).defaultProxy ??
    (declarationOf(cls).isEntity ? undefined : 'memory')
  if (declared?.isProxy) return cls.setProxy(declared)
  const config = typeof declared === 'object' ? declared : declared ? { type: declared } : {}
  return cls.setProxy(mergeValues(cls.schema.constructProxy(cls), config))
}

export function assignProxy(cls: ModelClass, given: Foreign): DataProxy {
  const proxy = given && createProxy(given, cls)
  proxy?.setModel(cls)
  proxies.set(cls, proxy)
  return proxy
}

export function loadRecord(record: Model, options: Options): Operation {
  if (record.loadOperation) {
    record.$loadCallbacks!.push(options)
    return record.loadOperation
  }
  const waiting = (record.$loadCallbacks = [options])
  const sent = { ...record.data }
  const { success, failure, ...config } = options
  const operation = record.getProxy().createOperation('read', {
    ...config,
    id: record.phantom ? options.id : record.getId(),
    callback: null,
    recordCreator(data: Options, cls: ModelClass) {
      if (cls !== record.self) return record.session?.recordCreator(data, cls) ?? new cls(data)
      acceptReply(record, data, sent)
      return record
    },
    internalCallback() {
      if (!operation.getRecords()?.length) operation.success = false
      record.loadOperation = null
      record.loading = false
      record.loadCount += 1
      for (const each of waiting) reportOutcome(each, record, [record, operation], operation.wasSuccessful())
      record.callJoined('onLoad')
    },
  })
  record.loadOperation = operation
  record.loading = true
  operation.execute()
  return operation
}

export function saveRecord(record: Model, options: Options): Operation {
  const { success, failure, ...config } = options
  const action = record.dropped ? 'destroy' : record.phantom ? 'create' : 'update'
  const operation = record.getProxy().createOperation(action, {
    ...config,
    records: [record],
    callback: null,
    internalCallback: () => reportOutcome(options, record, [record, operation], operation.wasSuccessful()),
  })
  // The server never knew a record that is dropped while it is new.
  if (record.dropped && record.phantom) {
    record.setErased()
    operation.setSuccessful(true)
  } else operation.execute()
  return operation
}
