import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { classes } from '../../components/css'
import { isLegacy } from '../../edition'
import { Html } from '../../template/Html'
import type { Foreign, Options } from '../../types'
import { WideRow } from '../table/WideRow'
import { GridFeature } from './GridFeature'

/** Shows HTML across the width of each row, beneath its cells. */
export class RowBodyFeature extends GridFeature {
  static {
    builtin(this, 'Ext.grid.feature.RowBody', { alias: 'feature.rowbody' })
  }

  getAdditionalData(_data: Options, _index: number, _record: Foreign, _values: Options): Options {
    return {}
  }

  setupRowData(record: Foreign, index: number, values: Options): void {
    Object.assign(values, this.getAdditionalData(record.data, index, record, values))
  }

  /** In Ext 3, `getRowClass` has already put the HTML into `params.body`. */
  renderBody(record: Foreign, index: number, params: Options): ReactNode {
    const values: Options = { rowBody: params.body }
    this.setupRowData(record, index, values)
    if (
      !(values.rowBody || (this.view as Options).enableRowBody) ||
      /\bx-grid-row-body-hidden\b/.test(values.rowBodyCls)
    )
      return null
    return (
      <WideRow view={this.view} className={classes('e2r-row-body', values.rowBodyCls)}>
        <div className={classes(isLegacy ? 'x-grid3-row-body' : 'x-grid-rowbody', values.rowBodyDivCls)}>
          <Html value={values.rowBody} />
        </div>
      </WideRow>
    )
  }
}
