import { builtin } from '../../class/define'
import type { Options } from '../../types'
import { JsonReader } from '../reader/JsonReader'
import { Store } from '../Store'
import { DirectProxy } from './DirectProxy'

/** A store whose config also holds that of its Direct proxy and reader. */
export class DirectStore extends Store {
  static {
    builtin(this, 'Ext.data.DirectStore', {
      alias: 'store.direct',
      xtype: 'directstore',
      values: { $readerType: JsonReader },
      readElsewhere: ['directFn', 'paramOrder', 'simpleSortMode', 'extraParams'],
      differs: 'Without a `paramOrder`, the parameters go as one object, whatever `paramsAsHash` says.',
    })
  }

  construct(given: Options = {}): void {
    const pick = (...names: string[]): Options =>
      Object.fromEntries(names.flatMap(name => (name in given ? [[name, given[name]]] : [])))
    const proxy = pick('directFn', 'api', 'paramOrder', 'paramsAsHash', 'simpleSortMode', 'extraParams')
    const reader = pick('root', 'rootProperty', 'totalProperty')
    super.construct(
      given.proxy || !Object.keys(proxy).length ? given : { ...given, proxy: new DirectProxy({ ...proxy, reader }) },
    )
  }
}
