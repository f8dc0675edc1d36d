import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { Container } from '../../components/Container'
import { ContainerBody } from '../../components/ContainerBody'
import type { ViewProps } from '../../components/Render'
import type { Foreign, Options } from '../../types'
import { Labelable } from '../field/Labelable'
import { LabelFrame, labelling } from '../field/LabelFrame'
import { getModernValues, setModernValues } from '../modernValues'
import './containers.css'
import { fieldsOf } from './fields'
import { fieldRelays, FieldWatcher } from './FieldWatcher'

const values = {
  fieldDefaults: undefined as Options | undefined,
  combineLabels: false,
  combineErrors: false,
  labelConnector: ', ',
}

type Values = typeof values

export interface FieldContainer extends Values, Pick<Labelable, Exclude<keyof Labelable, keyof Container>> {}

/** A container with a field's label, which can show its fields' errors as its own. */
export class FieldContainer extends Container {
  static {
    builtin(this, 'Ext.form.FieldContainer', {
      xtype: 'fieldcontainer',
      mixins: { labelable: Labelable },
      values: { ...values, $view: FieldContainerView, $hasBody: true },
    })
  }

  declare $watcher?: FieldWatcher

  initComponent(): void {
    super.initComponent()
    this.initLabelable()
    this.$watcher = new FieldWatcher(this, this.fieldListeners())
    this.onDescendantsChanged()
  }

  /** What the container listens to on each of its fields. */
  fieldListeners(): Options {
    const relays = fieldRelays(this)
    const errorchange = (field: Foreign, error: string): void => {
      relays.errorchange(field, error)
      this.onFieldErrorChange()
    }
    return { ...relays, errorchange }
  }

  onDescendantsChanged(): void {
    super.onDescendantsChanged()
    if (this.$watcher?.refresh() && this.combineLabels) this.redraw()
  }

  getFieldLabel(): Foreign {
    const own = this.trimLabelSeparator()
    if (own || !this.combineLabels) return own
    const labels = fieldsOf(this).map(field => field.getFieldLabel?.())
    return labels.filter(Boolean).join(this.labelConnector)
  }

  onFieldErrorChange(): void {
    if (!this.combineErrors) return
    const errors = this.getCombinedErrors(fieldsOf(this).filter(field => field.hasActiveError?.()))
    if (errors.length) this.setActiveErrors(errors)
    else this.unsetActiveError()
  }

  getCombinedErrors(fields: Foreign[]): string[] {
    return fields.flatMap(field => {
      const label = field.getFieldLabel()
      return field.getActiveErrors().map((error: string) => (label ? `${label}: ${error}` : error))
    })
  }

  /** The fields that have a `name`, as the modern toolkit reads them. */
  getValues(enabledOnly?: boolean): Options {
    return getModernValues(fieldsOf(this), enabledOnly)
  }

  setValues(values: Options): this {
    setModernValues(fieldsOf(this), values)
    return this
  }
}

/** The modern toolkit's field container, which puts its fields in a row. */
export class ContainerField extends FieldContainer {
  static {
    builtin(this, 'Ext.field.Container', {
      xtype: 'containerfield',
      values: { layout: 'hbox', defaultType: 'textfield' },
    })
  }
}

function FieldContainerView({ handle }: ViewProps<FieldContainer>): ReactNode {
  return (
    <LabelFrame handle={handle} className="e2r-field-group" body={{ role: 'group', ...labelling(handle) }}>
      <ContainerBody handle={handle} className="e2r-field-items" />
    </LabelFrame>
  )
}
