import { Base } from '../../class/Base'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Callback, Foreign, Options } from '../../types'

const config = {
  action: undefined as unknown as string,
  operation: null as Foreign,
  proxy: null as Foreign,
  records: null as Foreign,
  url: null as string | null,
  method: 'GET',
  params: undefined as Foreign,
  headers: {} as Options | undefined,
  jsonData: undefined as Foreign,
  xmlData: null as Foreign,
  binary: false,
  timeout: 30000,
  disableCaching: false,
  withCredentials: false,
  username: null as string | null,
  password: null as string | null,
  useDefaultXhrHeader: null as boolean | null,
  callback: null as Callback | null,
  scope: null as Foreign,
  callbackKey: null as string | null,
  directFn: null as Foreign,
  args: null as Foreign,
  rawRequest: null as Foreign,
}

export interface DataRequest extends Configured<typeof config> {}

/** What a proxy is about to send for an operation. */
export class DataRequest extends Base {
  static {
    builtin(this, 'Ext.data.Request', { config, values: { isDataRequest: true } })
  }

  construct(given?: Options): void {
    this.initConfig(given)
  }

  getParam(name: string): Foreign {
    return this.params?.[name]
  }

  setParam(name: string, value: unknown): void {
    ;(this.params ??= {})[name] = value
  }
}
