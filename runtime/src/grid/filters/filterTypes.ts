import { builtin } from '../../class/define'
import { lookupStore } from '../../data/storeManager'
import { DateField } from '../../form/dates/DateField'
import { NumberField } from '../../form/inputs/NumberField'
import { TextField } from '../../form/TextField'
import { Dates } from '../../lang/Dates'
import { MenuCheckItem } from '../../overlays/MenuCheckItem'
import type { Foreign, Options } from '../../types'
import { ColumnFilter } from './ColumnFilter'

function input(filter: ColumnFilter, config: Options, accept: (value: Foreign) => void): Options {
  const change = (field: Foreign): void => void (!filter.destroyed && field.isValid() && accept(field.getValue()))
  return {
    margin: 2,
    ...config,
    ...filter.itemDefaults,
    listeners: { change: { fn: change, buffer: filter.updateBuffer } },
  }
}

export class StringFilter extends ColumnFilter {
  static {
    builtin(this, 'Ext.grid.filters.filter.String', {
      alias: 'grid.filter.string',
      values: { operator: 'like', emptyText: 'Enter Filter Text...' },
    })
  }

  declare emptyText: string

  menuItems(): Foreign[] {
    return [
      input(this, { xtype: TextField, emptyText: this.emptyText, value: this.value }, value => this.setValue(value)),
    ]
  }
}

/** Its value is an object with `lt`, `gt` or `eq`. */
export class NumberFilter extends ColumnFilter {
  static {
    builtin(this, 'Ext.grid.filters.filter.Number', {
      alias: ['grid.filter.number', 'grid.filter.numeric'],
      values: {
        $field: NumberField,
        emptyText: 'Enter Number...',
        fields: { lt: { text: '<' }, gt: { text: '>' }, eq: { text: '=' } },
      },
    })
  }

  declare $field: Foreign
  declare emptyText: string
  declare fields: Options

  conditions(): Options[] {
    return Object.entries(this.value ?? {}).flatMap(([operator, value]) =>
      value === null || value === undefined ? [] : [{ operator, value }],
    )
  }

  /** Equality and a range exclude each other. */
  setValue(value: Options): void {
    const kept = value.eq === undefined || value.eq === null ? { ...(this.active && this.value), eq: undefined } : {}
    super.setValue({ ...kept, ...value })
  }

  menuItems(): Foreign[] {
    return ['lt', 'gt', 'eq'].map(operator => {
      const fieldLabel = this.fields[operator]?.text?.replace('<', '&lt;')
      const config = {
        xtype: this.$field,
        fieldLabel,
        labelSeparator: '',
        labelWidth: 45,
        emptyText: this.emptyText,
        value: this.value?.[operator],
      }
      return input(this, config, value => this.setValue({ [operator]: value }))
    })
  }
}

export class DateFilter extends NumberFilter {
  static {
    builtin(this, 'Ext.grid.filters.filter.Date', {
      alias: 'grid.filter.date',
      values: {
        $field: DateField,
        emptyText: '',
        dateFormat: null,
        fields: { lt: { text: 'Before' }, gt: { text: 'After' }, eq: { text: 'On' } },
      },
      differs: 'The menu holds date fields rather than calendars.',
    })
  }

  declare dateFormat: string | null

  conditions(): Options[] {
    const convert = (date: Foreign): unknown => date && Dates.clearTime(new Date(date), true).getTime()
    const format = this.dateFormat ?? this.column.format ?? Dates.defaultFormat
    const serializer = this.serializer ?? ((data: Options) => void (data.value = Dates.format(data.value, format)))
    return super.conditions().map(each => ({ ...each, convert, serializer }))
  }
}

export class BooleanFilter extends ColumnFilter {
  static {
    builtin(this, 'Ext.grid.filters.filter.Boolean', {
      alias: 'grid.filter.boolean',
      values: { operator: '==', defaultValue: false, yesText: 'Yes', noText: 'No' },
    })
  }

  declare defaultValue: boolean | null
  declare yesText: string
  declare noText: string

  setActive(active: boolean): void {
    this.value ??= this.defaultValue
    super.setActive(active)
  }

  menuItems(): Foreign[] {
    return [true, false].map(value => ({
      xtype: MenuCheckItem,
      group: `${this.column.id}-filter`,
      hideOnClick: false,
      text: value ? this.yesText : this.noText,
      checked: (this.value ?? this.defaultValue) === value,
      handler: () => this.setValue(value),
    }))
  }
}

export class ListFilter extends ColumnFilter {
  static {
    builtin(this, 'Ext.grid.filters.filter.List', {
      alias: 'grid.filter.list',
      values: {
        operator: 'in',
        options: null,
        store: null,
        idField: 'id',
        labelField: 'text',
        labelIndex: null,
        single: false,
        loadOnShow: true,
      },
    })
  }

  declare options: Foreign[] | null
  declare store: Foreign
  declare idField: string
  declare labelField: string
  declare labelIndex: string | null
  declare single: boolean
  declare loadOnShow: boolean

  getMenu(): Foreign {
    this.store &&= lookupStore(this.store)
    if (this.loadOnShow && this.store && !this.store.getCount() && !this.store.isLoaded() && !this.store.isLoading())
      this.store.load(() => this.destroyed || this.getMenu())
    return super.getMenu()
  }

  menuItems(): Foreign[] {
    const toggle = (id: unknown, checked: boolean): void => {
      const others = this.single ? [] : [this.value ?? []].flat().filter(each => each !== id)
      this.setValue(checked ? [...others, id] : others)
    }
    return [...choicesOf(this)].map(([id, text]) => ({
      xtype: MenuCheckItem,
      hideOnClick: false,
      text: String(text),
      group: this.single ? `${this.column.id}-filter` : undefined,
      checked: [this.value].flat().includes(id),
      handler: (item: Foreign) => toggle(id, item.checked),
    }))
  }
}

/** The labels by value: from `options`, from the filter's own store, or from the grid's records. */
function choicesOf(filter: ListFilter): Map<unknown, unknown> {
  const { options, store, idField, labelField, dataIndex, labelIndex } = filter
  if (store) return new Map(store.getRange().map((record: Foreign) => [record.get(idField), record.get(labelField)]))
  const choiceOf = (option: Foreign): [unknown, unknown] => {
    if (Array.isArray(option)) return [option[0], option[1]]
    return typeof option === 'object' ? [option[idField], option[labelField]] : [option, option]
  }
  if (options) return new Map(options.map(choiceOf))
  const data = filter.getGridStore().getData()
  const records: Foreign[] = (data.getSource() ?? data).getRange()
  return new Map(
    records
      .filter(record => (record.get(dataIndex) ?? null) !== null)
      .map(record => [record.get(dataIndex), record.get(labelIndex ?? dataIndex)]),
  )
}
