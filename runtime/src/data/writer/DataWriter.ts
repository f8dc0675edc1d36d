import { Base } from '../../class/Base'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isTouch } from '../../edition'
import { Dates } from '../../lang/Dates'
import type { Callback, Foreign, Options } from '../../types'
import type { Model } from '../Model'
import type { DataRequest } from '../operation/DataRequest'
import type { Operation } from '../operation/Operation'
import { toTransform } from '../transform'

const config = {
  writeAllFields: isTouch,
  writeRecordId: true,
  allDataOptions: { persist: true } as Options,
  partialDataOptions: { changes: true, critical: true } as Options,
  clientIdProperty: null as string | null,
  dateFormat: null as string | null,
  nameProperty: 'name',
  transform: null as Foreign,
}

export interface DataWriter extends Configured<typeof config> {}

/** Puts the records of a write into its request. Subclasses know a format. */
export class DataWriter extends Base {
  static {
    builtin(this, 'Ext.data.writer.Writer', {
      alternateClassName: ['Ext.data.Writer', 'Ext.data.DataWriter'],
      alias: 'writer.base',
      config,
      values: { isWriter: true },
      readElsewhere: ['type'],
    })
  }

  construct(given?: Options): void {
    this.initConfig(given)
  }

  applyTransform(transform: Foreign): Callback | null {
    return toTransform(transform, this)
  }

  write(request: DataRequest): DataRequest {
    const { operation } = request
    const records: Model[] = operation.getRecords() ?? []
    return this.writeRecords(
      request,
      records.map(record => this.getRecordData(record, operation)),
    )
  }

  writeRecords(request: DataRequest, _data: Foreign): DataRequest {
    return request
  }

  getRecordData(record: Model, operation?: Operation): Options {
    const { idProperty } = record
    const isWhole = record.phantom || this.writeAllFields
    const onlyId = operation?.action === 'destroy' && !this.writeAllFields
    const values = onlyId
      ? { [idProperty]: record.id }
      : record.getData(isWhole ? this.allDataOptions : this.partialDataOptions)
    const data: Options = {}
    for (const [name, value] of Object.entries(values)) {
      const field: Options | null = record.getField(name)
      if (name === idProperty && !this.writeRecordId) continue
      const clientKey = name === idProperty && record.phantom && this.clientIdProperty
      const key = clientKey || field?.[this.nameProperty] || name
      if (field?.isDateField && this.dateFormat && value instanceof Date)
        data[key] = Dates.format(value, this.dateFormat)
      else data[key] = field?.serialize ? field.serialize(value, record) : value
    }
    return data
  }
}
