import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import { isInControl, type ItemEventArgs } from '../../dataview/itemEvents'
import type { Foreign } from '../../types'
import { CellRange } from '../selection/CellRange'

function rangeOf(grid: Foreign): CellRange {
  const selected = grid.getSelectionModel().getSelected()
  return selected instanceof CellRange
    ? selected
    : new CellRange(grid.view, 'rows', grid.getSelection(), grid.getVisibleColumns())
}

/** Copies, cuts and pastes a grid's selection as tab-separated text. */
export class GridClipboard extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.Clipboard', {
      alias: 'plugin.clipboard',
      differs: "It copies the fields' values, not the rendered text.",
    })
  }

  declare $watching: AbortController

  init(grid: Foreign): void {
    const { signal } = (this.$watching = new AbortController())
    const listen = (type: 'copy' | 'cut' | 'paste', handle: (data: DataTransfer) => void): void => {
      const listener = (event: ClipboardEvent): void => {
        const focused = document.activeElement
        if (this.disabled || !grid.view.$node?.contains(focused) || isInControl(focused)) return
        event.preventDefault()
        handle(event.clipboardData!)
      }
      document.addEventListener(type, listener, { signal })
    }
    listen('copy', data => data.setData('text/plain', this.getTextData('text', false)))
    listen('cut', data => data.setData('text/plain', this.getTextData('text', true)))
    listen('paste', data => this.putTextData(data.getData('text/plain')))
  }

  getTextData(_format: string, erase: boolean): string {
    const { records, columns } = rangeOf(this.cmp)
    const fields = columns.flatMap(column => column.dataIndex ?? [])
    const text = records.map(record => fields.map(field => record.get(field) ?? '').join('\t')).join('\n')
    for (const record of erase ? records : []) record.set(Object.fromEntries(fields.map(field => [field, null])))
    return text
  }

  putTextData(text: string): void {
    const range = rangeOf(this.cmp)
    if (!range.records.length) return
    const records = this.cmp.getStore().getRange().slice(range.getFirstRowIndex())
    const columns = this.cmp
      .getVisibleColumns()
      .slice(range.getFirstColumnIndex())
      .filter((column: Foreign) => column.dataIndex)
    const lines = text.replace(/\r?\n$/, '').split(/\r?\n/)
    for (const [row, line] of lines.entries()) {
      const values = line.split('\t').slice(0, columns.length)
      records[row]?.set(Object.fromEntries(values.map((value, n) => [columns[n].dataIndex, value])))
    }
  }

  destroy(): void {
    this.$watching?.abort()
    super.destroy()
  }
}

/** Fills a spreadsheet's selection from its first row. */
export class SelectionReplicator extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.selection.Replicator', {
      alias: 'plugin.selectionreplicator',
      differs: 'It runs on Ctrl+D and repeats the first row, rather than continuing a series under a dragged handle.',
    })
  }

  init(grid: Foreign): void {
    grid.on('itemkeydown', (...[, , , , event]: ItemEventArgs) => {
      if (!event.ctrlKey || event.key() !== 'd' || !grid.getSelectionModel().extensible) return
      event.preventDefault()
      const { records, columns } = rangeOf(grid)
      const values = Object.fromEntries(
        columns.flatMap(({ dataIndex }) => (dataIndex ? [[dataIndex, records[0]?.get(dataIndex)]] : [])),
      )
      for (const record of records.slice(1)) record.set(values)
    })
  }
}
