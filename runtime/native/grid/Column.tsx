import type { ReactNode } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import { replacing } from '../components/configs'
import { missingElement } from '../dom/DomElement'
import { Words } from '../platform/Typeface'
import { Html } from '../template/Html'
import { renderTemplate } from '../template/XTemplate'
import type { Foreign } from '../types'
import { Format } from '../util/Format'
import { formatModernValue } from './column/formatting'

const config = {
  text: '' as Foreign,
  dataIndex: null as string | null,
  align: 'left' as 'left' | 'center' | 'right',
  sortable: true,
  renderer: null as Foreign,
  formatter: null as string | null,
  scope: replacing(),
  cell: replacing(),
}

export interface Column extends Configured<typeof config> {}

/** A column of a grid, which draws its header and its cells. */
export class Column extends Box {
  static {
    builtin(this, 'Ext.grid.column.Column', {
      toolkit: 'modern',
      alternateClassName: ['Ext.grid.column.Text', 'Ext.grid.column.Template'],
      xtype: ['column', 'gridcolumn', 'textcolumn', 'templatecolumn'],
      config,
    })
  }

  declare ownerCmp: Foreign

  getGrid(): Foreign {
    return this.ownerCmp
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    if (this.initialized) this.ownerCmp.refreshColumns()
  }

  defaultRenderer(value: Foreign): unknown {
    return value
  }

  renderCell(record: Foreign): ReactNode {
    const { tpl = this.tpl, encodeHtml = true } = this.cell ?? {}
    if (tpl) return renderTemplate(tpl, record.getData(true))
    const value = this.dataIndex ? record.get(this.dataIndex) : undefined
    const content = formatModernValue(this, value, record, missingElement)
    return encodeHtml ? <Words numberOfLines={1}>{String(content ?? '')}</Words> : <Html value={content} />
  }
}

export class NumberColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Number', {
      toolkit: 'modern',
      xtype: 'numbercolumn',
      config: { format: '0,000.00' },
    })
  }

  declare format: string

  defaultRenderer(value: Foreign): unknown {
    return Format.number(value, this.format)
  }
}

export class DateColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Date', { toolkit: 'modern', xtype: 'datecolumn', config: { format: undefined } })
  }

  declare format?: string

  defaultRenderer(value: Foreign): unknown {
    return Format.date(value, this.format)
  }
}

export class BooleanColumn extends Column {
  static {
    const config = { trueText: 'True', falseText: 'False', undefinedText: '' }
    builtin(this, 'Ext.grid.column.Boolean', { toolkit: 'modern', xtype: 'booleancolumn', config })
  }

  declare trueText: string
  declare falseText: string
  declare undefinedText: string

  defaultRenderer(value: Foreign): unknown {
    return value === undefined ? this.undefinedText : value ? this.trueText : this.falseText
  }
}
