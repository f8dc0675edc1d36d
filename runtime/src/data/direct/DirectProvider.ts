import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import { toList } from '../../class/plain'
import { uniqueId } from '../../lang/core'
import { Json } from '../../lang/Json'
import { Ajax } from '../../net/Ajax'
import type { Foreign, Options } from '../../types'

/** One message from the server: the result of a call, an exception, or an event. */
export function directEvent(message: Options, transaction?: Options): Options {
  const event: Options = { status: message.type !== 'exception', ...message }
  return Object.assign(event, {
    getName: () => event.name,
    getData: () => event.data,
    getTransaction: () => transaction,
  })
}

export class DirectProvider extends PlainObservable {
  static {
    builtin(this, 'Ext.direct.Provider', {
      alternateClassName: 'Ext.direct.JsonProvider',
      values: { isProvider: true, id: null, url: null, headers: undefined, timeout: undefined, relayedEvents: null },
      readElsewhere: ['type'],
    })
  }

  declare id: string
  declare url: Foreign
  declare headers?: Options
  declare timeout?: number
  declare relayedEvents: string[] | null
  declare $connected?: boolean

  construct(given?: Options): void {
    Object.assign(this, given)
    super.construct(given)
    this.id ??= uniqueId(null, 'provider-')
  }

  isConnected(): boolean {
    return Boolean(this.$connected)
  }

  connect(): void {
    if (this.$connected) return
    this.$connected = true
    this.doConnect()
    this.fireEvent('connect', this)
  }

  disconnect(): void {
    if (!this.$connected) return
    this.$connected = false
    this.doDisconnect()
    this.fireEvent('disconnect', this)
  }

  destroy(): void {
    this.disconnect()
    super.destroy()
  }

  doConnect(): void {}

  doDisconnect(): void {}

  getHeaders(): Options | undefined {
    return this.headers
  }

  setHeaders(headers: Options): void {
    this.headers = headers
  }

  /** The messages in a reply. A failed or garbled one gives a single exception. */
  messagesOf(success: boolean, response: Foreign): Options[] {
    const failure = (code: string, message: string): Options[] => [{ type: 'exception', code, message, xhr: response }]
    if (!success) return failure('xhr', 'Unable to connect to the server.')
    try {
      return response.responseText ? toList(Json.decode(response.responseText)) : []
    } catch (error) {
      return failure('parse', `Error parsing json response: \n\n ${error}`)
    }
  }
}

/** Asks the server for events at an interval. */
export class PollingProvider extends DirectProvider {
  static {
    builtin(this, 'Ext.direct.PollingProvider', {
      alias: 'direct.pollingprovider',
      values: { interval: 3000, baseParams: undefined, pollFn: undefined },
    })
  }

  declare interval: number
  declare baseParams?: Options
  declare pollFn?: Foreign
  declare $timer?: ReturnType<typeof setInterval>

  doConnect(): void {
    this.$timer = setInterval(() => this.runPoll(), this.interval)
    setTimeout(() => this.isConnected() && this.runPoll())
  }

  doDisconnect(): void {
    clearInterval(this.$timer)
  }

  runPoll(): void {
    if (this.fireEvent('beforepoll', this) === false) return
    const poll = this.pollFn ?? this.url
    if (typeof poll === 'function') poll(...toList(this.baseParams))
    else {
      const callback = (_options: Options, success: boolean, response: Foreign): void => {
        for (const message of this.messagesOf(success, response)) this.fireEvent('data', this, directEvent(message))
      }
      Ajax.request({ url: poll, params: this.baseParams, headers: this.headers, timeout: this.timeout, callback })
    }
    this.fireEvent('poll', this)
  }
}
