import { builtin } from '../../class/define'
import type { Options } from '../../types'
import { GridFeature } from './GridFeature'

/** The parent of the features that may show summary rows. */
export class AbstractSummary extends GridFeature {
  static {
    builtin(this, 'Ext.grid.feature.AbstractSummary', { values: { showSummaryRow: true, remoteRoot: null } })
  }

  declare showSummaryRow: boolean
  declare remoteRoot: string | null

  toggleSummaryRow(isVisible = !this.showSummaryRow): void {
    this.showSummaryRow = isVisible
    this.view.invalidateRows()
  }

  /** The summaries that the server's last reply holds under `remoteRoot`. */
  remoteSummaries(): Options[] {
    const root = this.remoteRoot
    const reply = root && this.view.store.getProxy()?.getReader()?.rawData
    return reply ? [root.split('.').reduce((value, key) => value?.[key], reply) ?? []].flat() : []
  }
}
