import { createTyped } from '../../class/create'
import { builtin } from '../../class/define'
import { Observable } from '../../class/Observable'
import { classNamed } from '../../class/registry'
import type { Foreign, Options } from '../../types'
import { type DirectProvider, PollingProvider } from './DirectProvider'
import { RemotingProvider } from './RemotingProvider'

const TYPES: Options = { remoting: RemotingProvider, polling: PollingProvider }

/** Knows the providers of Ext Direct, and fires the events that they receive. */
class Manager extends Observable {
  static {
    builtin(this, 'Ext.direct.Manager', {
      values: { exceptions: { TRANSPORT: 'xhr', PARSE: 'parse', DATA: 'data', LOGIN: 'login', SERVER: 'exception' } },
    })
  }

  declare providers: DirectProvider[]

  construct(): void {
    super.construct()
    this.providers = []
  }

  addProvider(...given: Foreign[]): DirectProvider {
    const added = given.map(each => {
      const type = TYPES[each.type] ?? `direct.${each.type}provider`
      const provider: DirectProvider = each.isInstance ? each : createTyped('direct', { ...each, type })
      this.providers.push(provider)
      provider.on('data', this.onProviderData, this)
      if (provider.relayedEvents) this.relayEvents(provider, provider.relayedEvents)
      if (!provider.isConnected()) provider.connect()
      return provider
    })
    return added[0]
  }

  getProvider(id: Foreign): DirectProvider | undefined {
    return id?.isProvider ? id : this.providers.find(provider => provider.id === id)
  }

  removeProvider(id: Foreign): DirectProvider | null {
    const provider = this.getProvider(id)
    provider?.un('data', this.onProviderData, this)
    this.providers = this.providers.filter(each => each !== provider)
    return provider ?? null
  }

  onProviderData(provider: DirectProvider, event: Options): void {
    if (event.name && event.name !== 'event' && event.name !== 'exception') this.fireEvent(event.name, event)
    else if (event.status === false) this.fireEvent('exception', event)
    this.fireEvent('event', event, provider)
  }

  /** The remote method for a dotted name. */
  parseMethod(given: Foreign): Foreign {
    const method = typeof given === 'string' ? classNamed(given) : given
    return typeof method === 'function' ? method : null
  }
}

export const DirectManager = new Manager()
