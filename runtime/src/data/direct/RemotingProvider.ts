import { builtin } from '../../class/define'
import { namespace } from '../../class/registry'
import { Json } from '../../lang/Json'
import { Ajax } from '../../net/Ajax'
import type { Callback, Foreign, Options } from '../../types'
import { directEvent, DirectProvider } from './DirectProvider'

interface Transaction {
  tid: number
  action: string
  method: string
  data: Foreign
  metadata?: Foreign
  args: unknown[]
  callback?: Foreign
  scope?: Foreign
  callbackOptions?: Options
  retryCount: number
}

let lastTransaction = 0

/** Turns the server's description of its methods into functions, whose calls it sends in batches. */
export class RemotingProvider extends DirectProvider {
  static {
    builtin(this, 'Ext.direct.RemotingProvider', {
      alias: 'direct.remotingprovider',
      values: {
        actions: null,
        namespace: undefined,
        disableNestedActions: false,
        enableBuffer: 10,
        bufferLimit: Number.MAX_VALUE,
        enableUrlEncode: undefined,
        maxRetries: 1,
      },
    })
  }

  declare actions: Record<string, Options[]> | null
  declare namespace: Foreign
  declare disableNestedActions: boolean
  declare enableBuffer: number | boolean
  declare bufferLimit: number
  declare enableUrlEncode?: boolean | string
  declare maxRetries: number
  declare $queue?: Transaction[]
  declare $timer?: ReturnType<typeof setTimeout>

  doConnect(): void {
    const root = (this.namespace =
      typeof this.namespace === 'string' ? namespace(this.namespace) : (this.namespace ?? globalThis))
    for (const [action, methods] of Object.entries(this.actions ?? {})) {
      const owner = (this.disableNestedActions ? [action] : action.split('.')).reduce(
        (at, key) => (at[key] ??= {}),
        root,
      )
      for (const method of methods) owner[method.name] = this.createHandler(action, method)
    }
  }

  createHandler(action: string, described: Options): Callback {
    const method = { ...described, ordered: described.len !== undefined }
    const call = (...args: unknown[]): void => this.invokeFunction(action, method, args)
    return Object.assign(call, { directCfg: { action, method } })
  }

  invokeFunction(action: string, method: Options, args: Foreign[]): void {
    const count = method.ordered && !method.formHandler ? method.len : 1
    const [callback, scope, callbackOptions] = args.slice(count)
    const data = dataOf(method, args)
    const { metadata } = callbackOptions ?? {}
    const call = { action, method: method.name, args, data, metadata, callback, scope, callbackOptions }
    const transaction: Transaction = { tid: ++lastTransaction, retryCount: 0, ...call }
    if (this.fireEvent('beforecall', this, transaction, method) === false) return
    if (method.formHandler) this.sendFormRequest(transaction)
    else if (method.batched === false || callbackOptions?.timeout) this.sendRequest([transaction])
    else this.queueTransaction(transaction)
    this.fireEvent('call', this, transaction, method)
  }

  queueTransaction(transaction: Transaction): void {
    const queue = (this.$queue ??= [])
    const send = (): void => this.sendRequest(queue.splice(0))
    clearTimeout(this.$timer)
    if (queue.push(transaction) >= this.bufferLimit || !this.enableBuffer) send()
    else this.$timer = setTimeout(send, this.enableBuffer === true ? 10 : this.enableBuffer)
  }

  getCallData({ action, method, data, tid, metadata }: Transaction): Options {
    return { action, method, data, type: 'rpc', tid, ...(metadata && { metadata }) }
  }

  sendRequest(transactions: Transaction[]): void {
    const calls = transactions.map(transaction => this.getCallData(transaction))
    const body = calls.length === 1 ? calls[0] : calls
    const { enableUrlEncode: parameter } = this
    post(
      this,
      transactions,
      parameter ? { params: { [parameter === true ? 'data' : parameter]: Json.encode(body) } } : { jsonData: body },
    )
  }

  sendFormRequest(transaction: Transaction): void {
    const { tid, action, method, data, callback } = transaction
    const form = data?.dom ?? data
    const isUpload = String(form?.getAttribute?.('enctype')).toLowerCase() === 'multipart/form-data'
    const params = { extTID: tid, extAction: action, extMethod: method, extType: 'rpc', extUpload: String(isUpload) }
    const content = form?.nodeType
      ? { form, isUpload, params: { ...params, ...callback?.params } }
      : { params: { ...form, ...params } }
    post(this, [transaction], content)
  }

  onData(transactions: Transaction[], success: boolean, response: Foreign): void {
    const messages = this.messagesOf(success, response)
    const isLost = messages[0]?.xhr === response
    for (const message of isLost ? transactions.map(({ tid }) => ({ ...messages[0], tid })) : messages) {
      const transaction = transactions.find(({ tid }) => String(tid) === String(message.tid))
      if (!success && transaction!.retryCount++ < this.maxRetries) {
        this.queueTransaction(transaction!)
        continue
      }
      const event = directEvent(message, transaction)
      this.fireEvent('data', this, event)
      if (transaction && this.fireEvent('beforecallback', this, event, transaction) !== false)
        this.runCallback(transaction, event)
    }
  }

  runCallback({ callback, scope, callbackOptions }: Transaction, event: Options): void {
    const args = ['result' in event ? event.result : event.data, event, event.status, callbackOptions]
    if (typeof callback === 'function') return callback.apply(scope, args)
    callback?.[event.status ? 'success' : 'failure']?.apply(callback.scope, args)
    callback?.callback?.apply(callback.scope, args)
  }
}

function post(provider: RemotingProvider, transactions: Transaction[], content: Options): void {
  Ajax.request({
    url: provider.url,
    headers: provider.getHeaders(),
    timeout: transactions[0].callbackOptions?.timeout ?? provider.timeout,
    callback: (_options: Options, success: boolean, response: Foreign) =>
      provider.onData(transactions, success, response),
    ...content,
  })
}

/** What a call sends: a form, the listed arguments, or the named ones. */
function dataOf(method: Options, args: Foreign[]): unknown {
  if (method.formHandler) return args[0]
  if (method.ordered) return method.len ? args.slice(0, method.len) : null
  return named(method, args[0])
}

/** The arguments of a method that takes them by name. A strict one gets only those that it lists. */
function named(method: Options, given: Options): Options {
  const names: string[] = (method.params ?? []).map((param: Foreign) => param.name ?? param)
  if (method.strict === false || !names.length) return { ...given }
  return Object.fromEntries(Object.entries(given ?? {}).filter(([name]) => names.includes(name)))
}
