import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import type { Row } from '../../dataview/rows'
import type { Foreign, Options } from '../../types'
import type { TableView } from '../table/TableView'
import './features.css'

/** Adds rows to a grid, or something to each row. */
export class GridFeature extends PlainObservable {
  static {
    builtin(this, 'Ext.grid.feature.Feature', {
      alias: 'feature.feature',
      values: { isFeature: true, disabled: false, id: null, ftype: null },
    })
  }

  declare disabled: boolean
  declare id: string | null
  declare ftype: string | null
  declare grid: Foreign
  declare view: TableView

  /** Returns the rows with the feature's own among them. */
  arrange?(rows: Row[], records: Foreign[]): Row[]
  rowClass?(record: Foreign): string | undefined
  /** Table rows to show beneath a record's cells. */
  renderBody?(record: Foreign, index: number, params: Options): ReactNode
  hasFooter?(): boolean
  renderFooter?(): ReactNode

  construct(config?: Options): void {
    super.construct(config)
    // Ext 3's observables take nothing from their config.
    Object.assign(this, config)
    if (typeof this.ftype !== 'string') this.ftype = this.alias?.[0].slice('feature.'.length) ?? null
  }

  init(grid: Foreign): void {
    this.grid = grid
    this.view = grid.getView()
    this.view.invalidate()
  }

  enable(): void {
    this.disabled = false
    this.view?.invalidate()
  }

  disable(): void {
    this.disabled = true
    this.view?.invalidate()
  }
}
