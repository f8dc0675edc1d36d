// Stores that come with a proxy and a reader.
import { builtin } from '../../class/define'
import { isLegacy } from '../../edition'
import type { Foreign } from '../../types'
import { JsonPProxy } from '../proxy/JsonPProxy'
import { ArrayReader } from '../reader/ArrayReader'
import { JsonReader } from '../reader/JsonReader'
import { XmlReader } from '../reader/XmlReader'
import { Store } from '../Store'

export class ArrayStore extends Store {
  static {
    builtin(this, 'Ext.data.ArrayStore', {
      alternateClassName: 'Ext.data.SimpleStore',
      alias: ['store.array', 'store.simple'],
      xtype: ['arraystore', 'simplestore'],
      config: isLegacy ? {} : { proxy: { type: 'memory', reader: { type: ArrayReader } } },
      values: { $readerType: ArrayReader, expandData: false, idIndex: undefined },
    })
  }

  declare expandData: boolean

  loadData(data: Foreign[], append?: boolean): void {
    super.loadData(this.expandData ? data.map(value => [value]) : data, append)
  }
}

export class JsonStore extends Store {
  static {
    builtin(this, 'Ext.data.JsonStore', {
      alias: 'store.json',
      xtype: 'jsonstore',
      values: { $readerType: JsonReader },
      config: isLegacy ? {} : { proxy: { type: 'ajax' } },
    })
  }
}

export class XmlStore extends Store {
  static {
    builtin(this, 'Ext.data.XmlStore', {
      alias: 'store.xml',
      xtype: 'xmlstore',
      values: { $readerType: XmlReader, record: undefined },
      config: isLegacy ? {} : { proxy: { type: 'ajax', reader: { type: XmlReader } } },
    })
  }
}

export class JsonPStore extends Store {
  static {
    builtin(this, 'Ext.data.JsonPStore', { alias: 'store.jsonp', config: { proxy: { type: JsonPProxy } } })
  }
}

export class GroupingStore extends Store {
  static {
    builtin(this, 'Ext.data.GroupingStore', { alias: 'store.grouping', xtype: 'groupingstore' })
  }
}

export class BufferedStore extends Store {
  static {
    builtin(this, 'Ext.data.BufferedStore', {
      alternateClassName: 'Ext.data.virtual.Store',
      alias: ['store.buffered', 'store.virtual'],
      values: { buffered: true },
      differs: 'Loads its pages in order and keeps them all, so `getCount` is the number loaded so far.',
    })
  }
}
