import { builtin } from '../../class/define'
import { Store } from '../../data/Store'
import { isLegacy } from '../../edition'
import { ComboBox } from '../../form/pickers/ComboBox'
import { DateField } from '../../form/dates/DateField'
import { NumberField } from '../../form/inputs/NumberField'
import { TextField } from '../../form/TextField'
import type { Foreign, Options } from '../../types'
import { Format } from '../../util/Format'
import type { Column } from '../column/Column'
import { createEditor } from '../column/createEditor'
import { callRenderer } from '../column/formatting'
import { CellEditing } from '../editing/CellEditing'
import { GridPanel } from '../GridPanel'
import { CellModel } from '../selection/CellModel'

const EDITORS: Options = {
  string: { xtype: TextField, selectOnFocus: true },
  number: { xtype: NumberField, selectOnFocus: true },
  date: { xtype: DateField, selectOnFocus: true },
  boolean: {
    xtype: ComboBox,
    editable: false,
    store: [
      [true, 'true'],
      [false, 'false'],
    ],
  },
}

const typeOf = (value: unknown): string => (value instanceof Date ? 'date' : typeof value)

/** Shows an object's properties, and edits each with a field that suits its type. */
export class PropertyGrid extends GridPanel {
  static {
    builtin(this, 'Ext.grid.property.Grid', {
      alternateClassName: 'Ext.grid.PropertyGrid',
      xtype: 'propertygrid',
      values: {
        source: null,
        sourceConfig: null,
        propertyNames: null,
        customEditors: null,
        customRenderers: null,
        inferTypes: true,
        nameField: 'name',
        valueField: 'value',
        nameColumnWidth: 115,
        nameText: 'Name',
        valueText: 'Value',
        dateFormat: 'm/j/Y',
        clicksToEdit: 1,
        defaultBindProperty: 'source',
        selType: CellModel,
        columnLines: true,
        stripeRows: false,
        enableHdMenu: false,
        enableColumnMove: false,
      },
    })
  }

  /** The fields by their configs. */
  declare $editors: Map<Foreign, Foreign>
  /** With `inferTypes`, the types of the source's first values, which hold when a value is cleared. */
  declare $types: Map<string, string>
  declare inferTypes: boolean
  declare source: Options
  declare sourceConfig: Options | null
  declare nameField: string
  declare valueField: string

  initComponent(): void {
    const { nameField, valueField, nameColumnWidth, nameText, valueText, clicksToEdit, sortableColumns } =
      this as Options
    this.$editors = new Map()
    this.store = new Store({ fields: [nameField, valueField], autoDestroy: true })
    this.columns = [
      {
        header: nameText,
        dataIndex: nameField,
        sortable: true,
        ...(isLegacy ? { flex: 1 } : { width: nameColumnWidth }),
        renderer: (name: string) => settingsOf(this, name).displayName ?? name,
      },
      {
        header: valueText,
        dataIndex: valueField,
        flex: 1,
        resizable: false,
        renderer: (...args: Foreign[]) => renderValue(this, args),
        getEditor: (record: Foreign) => editorFor(this, record),
      },
    ]
    super.initComponent()
    this.addPlugin(new CellEditing({ clicksToEdit }))
    if (sortableColumns) this.store.sort(nameField, 'ASC')
    this.setSource(this.source ?? {})
    this.mon(
      this.store,
      'update',
      (_: unknown, record: Foreign, operation: string) => operation === 'edit' && acceptEdit(this, record),
    )
  }

  getSource(): Options {
    return this.source
  }

  setSource(source: Options, sourceConfig?: Options): void {
    this.source = source
    this.sourceConfig = sourceConfig ?? this.sourceConfig
    if (!this.$records) return
    dropEditors(this)
    const shown = Object.entries(source ?? {}).filter(
      ([, value]) => value === null || Object.hasOwn(EDITORS, typeOf(value)),
    )
    const typed = this.inferTypes ? shown.filter(([, value]) => value !== null) : []
    this.$types = new Map(typed.map(([name, value]) => [name, typeOf(value)]))
    this.store.removeAll()
    this.store.add(shown.map(([name, value]) => recordOf(this, name, value)))
    // Ext 3's store doesn't sort what is added.
    const order = isLegacy && this.store.getSortState()
    if (order) this.store.sort(order.field, order.direction)
  }

  getProperty(name: string): unknown {
    return this.store.getById(name)?.get(this.valueField) ?? null
  }

  setProperty(name: string, value: unknown, create?: boolean): void {
    const record = this.store.getById(name)
    if (record) record.set(this.valueField, value)
    else if (create) this.store.add(recordOf(this, name, (this.source[name] = value)))
  }

  removeProperty(name: string): void {
    const record = this.store.getById(name)
    if (record) this.store.remove(record)
    delete this.source[name]
  }

  doDestroy(): void {
    dropEditors(this)
    super.doDestroy()
  }
}

function recordOf({ store, nameField, valueField }: PropertyGrid, name: string, value: unknown): Foreign {
  const RecordType = store.getModel()
  return isLegacy
    ? new RecordType({ [nameField]: name, [valueField]: value }, name)
    : new RecordType({ id: name, [nameField]: name, [valueField]: value })
}

function settingsOf(grid: Options, name: string): Options {
  return {
    displayName: grid.propertyNames?.[name],
    editor: grid.customEditors?.[name],
    renderer: grid.customRenderers?.[name],
    ...grid.sourceConfig?.[name],
  }
}

function renderValue(grid: PropertyGrid, args: Foreign[]): unknown {
  const [value, { column }, record] = args
  const { renderer } = settingsOf(grid, record.get(grid.nameField))
  if (renderer) return callRenderer(renderer, column, args)
  return value instanceof Date
    ? Format.date(value, (grid as Options).dateFormat)
    : Format.htmlEncode(String(value ?? ''))
}

function editorFor(grid: PropertyGrid, record: Foreign): Foreign {
  const name = record.get(grid.nameField)
  const column: Column = grid.headerCt.getGridColumns()[1]
  const { editor, type = grid.$types.get(name) ?? typeOf(record.get(grid.valueField)) } = settingsOf(grid, name)
  const config =
    editor ?? EDITORS[{ int: 'number', float: 'number', bool: 'boolean' }[type as string] ?? type] ?? EDITORS.string
  if (!grid.$editors.has(config)) grid.$editors.set(config, createEditor(column, config))
  return grid.$editors.get(config)
}

function dropEditors(grid: PropertyGrid & Options): void {
  grid.editingPlugin?.cancelEdit()
  // A field that the application made is its own to destroy.
  for (const [config, field] of grid.$editors) if (!config.isInstance) field.destroy()
  grid.$editors.clear()
}

function acceptEdit(grid: PropertyGrid, record: Foreign): void {
  const name = record.get(grid.nameField)
  const args = [grid.source, name, record.get(grid.valueField), grid.source[name]]
  if (!grid.fireEvent('beforepropertychange', ...args)) return record.reject()
  grid.source[name] = record.get(grid.valueField)
  record.commit()
  grid.fireEvent('propertychange', ...args)
}
