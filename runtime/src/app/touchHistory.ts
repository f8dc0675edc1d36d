// Sencha Touch's history, which lists where the user has been and runs routes as soon as a place is added.
import { Base } from '../class/Base'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Foreign, Options } from '../types'
import { HashHistory } from './HashHistory'

const actionConfig = { url: '', application: null, controller: null, action: null, args: [] }

export interface HistoryAction extends Configured<typeof actionConfig> {}

export class HistoryAction extends Base {
  static {
    builtin(this, 'Ext.app.Action', { config: actionConfig })
  }

  construct(config?: Options): void {
    this.initConfig(config)
  }
}

const historyConfig = { actions: [] as HistoryAction[], updateUrl: true, token: '' }

export interface ActionHistory extends Configured<typeof historyConfig> {}

export class ActionHistory extends Observable {
  static {
    builtin(this, 'Ext.app.History', { config: historyConfig })
  }

  construct(config?: Options): void {
    super.construct(config)
    HashHistory.init()
    this.token = HashHistory.getToken()
    this.mon(HashHistory, 'change', (token: string) => {
      this.token = token
      this.fireEvent('change', token)
    })
  }

  add(given: Foreign, silent?: boolean): void {
    const action: HistoryAction = given.isInstance ? given : new HistoryAction(given)
    this.actions.push(action)
    this.token = action.getUrl()
    if (this.updateUrl) {
      HashHistory.setHash(this.token)
      // The browser's own event, which comes later, is then no news.
      HashHistory.announced = HashHistory.getHash()
    }
    if (!silent) HashHistory.fireEvent('change', this.token)
  }

  back(): void {
    const [previous] = this.actions.length > 1 ? this.actions.splice(-2) : []
    this.add(previous ?? { url: '' })
  }
}
