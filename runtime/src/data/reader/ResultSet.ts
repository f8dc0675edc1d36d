import { Base } from '../../class/Base'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'

const config = {
  loaded: true,
  count: null as number | null,
  total: null as unknown as number,
  success: false,
  records: null as Foreign,
  message: null as Foreign,
  metadata: null as Foreign,
}

export interface ResultSet extends Configured<typeof config> {}

/** What a reader makes of a reply. */
export class ResultSet extends Base {
  static {
    builtin(this, 'Ext.data.ResultSet', { config, values: { isResultSet: true } })
  }

  construct(given?: Options): void {
    this.initConfig(given)
    this.count ??= this.records?.length ?? 0
  }

  get totalRecords(): number {
    return this.total
  }

  set totalRecords(total: number) {
    this.total = total
  }
}
