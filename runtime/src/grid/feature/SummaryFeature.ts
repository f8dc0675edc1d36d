import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { Band, type Row } from '../../dataview/rows'
import type { Foreign } from '../../types'
import { GridFeature } from './GridFeature'
import { remoteSummaries, renderSummary } from './summaries'

/** A row that sums up all of a grid's records. */
export class SummaryFeature extends GridFeature {
  static {
    builtin(this, 'Ext.grid.feature.Summary', {
      alias: 'feature.summary',
      values: { dock: null, showSummaryRow: true, remoteRoot: null },
      differs: "With `dock: 'top'` the row scrolls with the others.",
    })
  }

  declare dock: 'top' | 'bottom' | boolean | null
  declare showSummaryRow: boolean
  declare remoteRoot: string | null

  hasFooter(): boolean {
    return this.showSummaryRow && Boolean(this.dock) && this.dock !== 'top'
  }

  renderFooter(): ReactNode {
    return renderSummary(this.view, this.view.store.getRange(), remoteSummaries(this.view, this.remoteRoot)[0])
  }

  arrange(rows: Row[], records: Foreign[]): Row[] {
    if (!this.showSummaryRow || this.hasFooter() || !records.length) return rows
    const band = new Band('summary', () => this.renderFooter())
    return this.dock ? [band, ...rows] : [...rows, band]
  }

  toggleSummaryRow(isVisible = !this.showSummaryRow): void {
    this.showSummaryRow = isVisible
    this.view.invalidateRows()
  }
}
