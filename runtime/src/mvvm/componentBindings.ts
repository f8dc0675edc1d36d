// Connects a component's configs to its ViewModel, in both directions.
import { reportGap } from '../class/gap'
import { isPlainObject, toList, upperFirst } from '../class/plain'
import { isModern } from '../edition'
import type { Foreign, Options } from '../types'
import type { Binding } from './bind/Binding'
import type { Bindable } from './Bindable'

export function toNameSet(names: Foreign): Options {
  return isPlainObject(names) ? names : Object.fromEntries(toList<string>(names).map(name => [name, true]))
}

export const hasName = (names: Foreign, name: string): boolean => Boolean(names && toNameSet(names)[name])

/** Adds the bindings of a `bind` config to those that the component has, and returns them all. */
export function bindConfigs(component: Bindable, declared: Foreign): Record<string, Binding> {
  const bindings = (component.$bindings ??= {})
  const isBare = typeof declared === 'string' || 'bindTo' in declared
  if (isBare && !component.defaultBindProperty) {
    throw new Error(`${component.$className} has no defaultBindProperty: give \`bind\` an object`)
  }
  const descriptors: Options = isBare ? { [component.defaultBindProperty!]: declared } : declared
  for (const [name, descriptor] of Object.entries(descriptors)) {
    if (descriptor === bindings[name]) continue
    bindings[name]?.destroy()
    delete bindings[name]
    if (!descriptor) continue
    const setter = `set${upperFirst(name)}`
    const target = component as Options
    if (typeof target[setter] === 'function') {
      bindings[name] = component
        .lookupViewModel()
        .bind(descriptor, (value: unknown) => target[setter](value), component)
    } else reportGap(`"${name}" can't be bound on ${component.$className}, which has no method ${setter}`)
    if (name === 'value') bindValidation(component)
  }
  return bindings
}

/** With `modelValidation`, a field that is bound to a field of a record is checked by that field's validators. */
function bindValidation(field: Foreign): void {
  const keys: string[] = field.$bindings.value?.path?.split('.') ?? []
  field.$validationBinding?.destroy()
  if (keys.length < 2 || !field.setValidationField || !usesModelValidation(field)) return
  const name = keys.pop()
  field.$validationBinding = field.lookupViewModel().bind(`{${keys.join('.')}}`, (record: Foreign) => {
    if (record?.isModel) field.setValidationField(record.getField(name), record)
  })
}

function usesModelValidation(component: Foreign): boolean {
  return Boolean(component) && (component.modelValidation ?? usesModelValidation(component.getRefOwner?.()))
}

export function unbindConfigs(component: Bindable): void {
  for (const binding of Object.values(component.$bindings ?? {})) binding.destroy()
  component.$validationBinding?.destroy()
  component.$bindings = undefined
}

export function publish(component: Bindable, name: string, value: unknown): void {
  const binding = component.$bindings?.[name]
  if (binding && !binding.syncing && !binding.isReadOnly()) {
    // A component's own starting value must not replace the one that is about to arrive.
    const isInitial = !binding.calls && (value === null || value === undefined || value === component.config[name])
    if (!isInitial) binding.publish(value)
  }
  if (component.$published && hasName(component.publishes, name)) {
    component.lookupViewModel()?.set(`${component.viewModelKey}.${name}`, value)
  }
}

export function publishAll(component: Bindable): void {
  const names = Object.entries(toNameSet(component.publishes)).flatMap(([name, isOn]) => (isOn ? [name] : []))
  const viewModel = component.reference && names.length > 0 && component.lookupViewModel()
  if (!viewModel) return
  const target = component as Options
  const valueOf = (name: string): unknown => {
    const getter = `get${upperFirst(name)}`
    const value = target[getter] ? target[getter]() : target[name]
    // What is bound to an empty modern field waits for its first value.
    return value ?? (isModern && name === 'value' ? undefined : null)
  }
  component.$published = Object.fromEntries(names.map(name => [name, valueOf(name)]))
  viewModel.set(component.viewModelKey, component.$published)
}
