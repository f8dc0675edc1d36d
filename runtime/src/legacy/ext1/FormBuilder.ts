import { builtin } from '../../class/define'
import { Container } from '../../components/Container'
import { FieldSet } from '../../form/containers/FieldSet'
import { formLayout } from '../../form/containers/formLayout'
import { FormPanel } from '../../form/FormPanel'
import { ColumnLayout } from '../../layout/AnchorLayout'
import type { Foreign, Options } from '../../types'

/** Ext 1's Form, which is built by opening a container, adding fields, and ending the container. */
export class FormBuilder extends FormPanel {
  static {
    builtin(this, 'Ext.form.Form', { values: { border: false } })
  }

  declare $open: Container[]
  /** The row that the next column joins. */
  declare $row?: Container

  construct(config?: Options): void {
    this.$open = []
    super.construct(config)
    // Rendering sets a `container` property, which would hide the method of that name.
    Object.assign(this, { container: (given: Options, ...fields: Foreign[]) => fill(this, group(this, given), fields) })
  }

  add(...items: Foreign[]): Foreign {
    const open = this.$open.at(-1)
    if (open) open.add(...items)
    else super.add(...items)
    return this
  }

  /** With fields, the column ends at once. Without, it stays open until `end`. */
  column({ clear, ...config }: Options = {}, ...fields: Foreign[]): Foreign {
    if (!this.$row || this.$row !== (this.$open.at(-1) ?? this).items.last()) {
      this.add((this.$row = new Container({ layout: { type: ColumnLayout } })))
    }
    const column = this.$row.add(group(this, config))
    if (clear) this.$row = undefined
    return fill(this, column, fields)
  }

  fieldset({ legend, ...config }: Options = {}, ...fields: Foreign[]): Foreign {
    return fill(this, new FieldSet({ ...labelSettings(this), ...config, title: legend }), fields)
  }

  start(container: Foreign): this {
    if (!container.ownerCt) this.add(container)
    this.$open.push(container)
    return this
  }

  end(): this {
    this.$open.pop()
    return this
  }

  applyToFields(values: Options): this {
    this.form.applyToFields(values)
    return this
  }

  applyIfToFields(values: Options): this {
    this.form.applyIfToFields(values)
    return this
  }

  findField(name: string): Foreign {
    return this.form.findField(name)
  }

  doAction(action: Foreign, options?: Options): Foreign {
    return this.form.doAction(action, options)
  }

  markInvalid(errors: Foreign): Foreign {
    return this.form.markInvalid(errors)
  }

  clearInvalid(): Foreign {
    return this.form.clearInvalid()
  }
}

function labelSettings({ labelAlign, labelWidth }: FormBuilder): Options {
  return { labelAlign, labelWidth }
}

function group(form: FormBuilder, config: Options): Container {
  return new Container({ ...labelSettings(form), ...config, layout: { type: formLayout } })
}

function fill(form: FormBuilder, container: Container, fields: Foreign[]): Container {
  form.start(container)
  if (fields.length) form.add(...fields).end()
  return container
}
