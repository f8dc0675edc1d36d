import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { Band, type Row } from '../../dataview/rows'
import type { Foreign } from '../../types'
import { AbstractSummary } from './AbstractSummary'
import { renderSummary } from './summaries'

/** A row that sums up all of a grid's records. */
export class SummaryFeature extends AbstractSummary {
  static {
    builtin(this, 'Ext.grid.feature.Summary', {
      alias: 'feature.summary',
      values: { dock: null },
      differs: "With `dock: 'top'` the row scrolls with the others.",
    })
  }

  declare dock: 'top' | 'bottom' | boolean | null

  hasFooter(): boolean {
    return this.showSummaryRow && Boolean(this.dock) && this.dock !== 'top'
  }

  renderFooter(): ReactNode {
    return renderSummary(this.view, this.view.store.getRange(), this.remoteSummaries()[0])
  }

  arrange(rows: Row[], records: Foreign[]): Row[] {
    if (!this.showSummaryRow || this.hasFooter() || !records.length) return rows
    const band = new Band('summary', () => this.renderFooter())
    return this.dock ? [band, ...rows] : [...rows, band]
  }
}
