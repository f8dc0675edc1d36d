// The columns that differ only in how they format a value.
import { builtin } from '../../class/define'
import { byToolkit } from '../../components/configs'
import { isLegacy } from '../../edition'
import { Dates } from '../../lang/Dates'
import type { Foreign, Options } from '../../types'
import { Format } from '../../util/Format'
import { Column } from './Column'
import { FIXED_COLUMN } from './fixedColumn'

export class DateColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Date', {
      alternateClassName: 'Ext.grid.DateColumn',
      xtype: 'datecolumn',
      config: { format: null },
      values: { isDateColumn: true, defaultFilterType: 'date', defaultEditor: 'datefield' },
    })
  }

  declare format: string | null

  defaultRenderer(value: Foreign): string {
    return Format.date(value, this.format ?? (isLegacy ? 'm/d/Y' : Dates.defaultFormat))
  }
}

export class NumberColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Number', {
      alternateClassName: 'Ext.grid.NumberColumn',
      xtype: 'numbercolumn',
      config: { format: '0,000.00' },
      values: { defaultFilterType: 'number', defaultEditor: 'numberfield' },
    })
  }

  declare format: string

  defaultRenderer(value: Foreign): string {
    return Format.number(value, this.format)
  }
}

export class BooleanColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Boolean', {
      alternateClassName: 'Ext.grid.BooleanColumn',
      xtype: 'booleancolumn',
      config: { trueText: byToolkit('true', 'True'), falseText: byToolkit('false', 'False'), undefinedText: '\u00a0' },
      values: { defaultFilterType: 'boolean' },
    })
  }

  declare trueText: string
  declare falseText: string
  declare undefinedText: string

  defaultRenderer(value: unknown): string {
    if (value === undefined) return this.undefinedText
    return !value || value === 'false' ? this.falseText : this.trueText
  }
}

export class TemplateColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Template', {
      alternateClassName: 'Ext.grid.TemplateColumn',
      xtype: 'templatecolumn',
    })
  }

  defaultRenderer(_value: unknown, _meta: Options, record: Foreign): Foreign {
    return this.applyTemplate(this.tpl, record)
  }
}

export class RowNumberer extends Column {
  static {
    builtin(this, 'Ext.grid.column.RowNumberer', {
      alternateClassName: 'Ext.grid.RowNumberer',
      xtype: 'rownumberer',
      values: {
        ...FIXED_COLUMN,
        isRowNumberer: true,
        width: 40,
        align: 'right',
        lockable: false,
        tdCls: 'e2r-row-number',
      },
    })
  }

  defaultRenderer(_value: unknown, meta: Options, _record: Foreign, row: number = meta.recordIndex): number {
    const { currentPage = 1, pageSize = 0 } = isLegacy ? {} : this.getGrid().store
    return row + 1 + (currentPage > 1 ? (currentPage - 1) * pageSize : 0)
  }
}
