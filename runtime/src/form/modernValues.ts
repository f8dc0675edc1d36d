// Reads and writes the values of a modern form's fields, which are typed rather than text.
import { toList } from '../class/plain'
import type { Foreign, Options } from '../types'
import { addValue } from './formValues'

/** The named fields by name. Those that share a name are in a list. */
export function fieldsByName(fields: Foreign[]): Options {
  const byName: Options = {}
  for (const field of fields) if (field.getName() && !field.isCheckboxGroup) addValue(byName, field.getName(), field)
  return byName
}

export function getModernValues(fields: Foreign[], enabledOnly?: boolean): Options {
  const values: Options = {}
  const lists = new Set<string>()
  for (const field of fields) {
    const name = field.getName()
    if (!name || field.isCheckboxGroup || (enabledOnly && field.disabled) || (field.isRadio && !field.checked)) continue
    const value = field.isCheckbox ? field.getSubmitValue() : field.getValue()
    if ((values[name] ?? null) === null || field.isRadio) values[name] = value
    else if (lists.has(name)) values[name].push(value)
    else {
      values[name] = [values[name], value]
      lists.add(name)
    }
  }
  return values
}

export function setModernValues(fields: Foreign[], values: Options | null): void {
  const byName = fieldsByName(fields)
  for (const [name, value] of Object.entries(values ?? {})) {
    const namesakes: Foreign[] = toList(byName[name])
    namesakes.forEach((field, index) => {
      if (field.isRadio) field.setChecked(String(field.getValue()) === String(value))
      else if (field.isCheckbox)
        field.setChecked(
          namesakes.length > 1 || Array.isArray(value) ? toList(value).includes(field.getValue()) : value,
        )
      else field.setValue(namesakes.length > 1 && Array.isArray(value) ? value[index] : value)
    })
  }
}
