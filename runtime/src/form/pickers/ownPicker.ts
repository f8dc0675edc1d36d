// An application may give a combo box a grid or a view of its own for a list. These keep the two in step.
import type { Foreign } from '../../types'
import type { ListField } from './ListField'

const mirroring = new WeakSet<ListField>()

export function connectOwnPicker(combo: ListField, picker: Foreign): void {
  const selection = picker.getSelectionModel?.()
  if (!selection) return
  selection.on('selectionchange', (_: Foreign, records: Foreign[]) => {
    const isNew = !combo.isEqual(
      records.map(record => combo.valueOfRecord(record)),
      combo.getValue(),
    )
    if (mirroring.has(combo) || !isNew || !combo.expanded) return
    combo.setValue(records)
    if (records.length) combo.fireEvent('select', combo, combo.multiSelect ? records : records[0])
  })
  picker.on('itemclick', () => void (combo.multiSelect || combo.collapse()))
  mirrorSelection(combo)
}

/** Shows the value as the picker's selection, without the events of a user's choice. */
export function mirrorSelection(combo: ListField): void {
  const selection = combo.picker.getSelectionModel?.()
  if (!selection || mirroring.has(combo)) return
  const listed = combo.$selected.filter(record => combo.store.contains(record))
  mirroring.add(combo)
  if (listed.length) selection.select(listed, false, true)
  else selection.deselectAll(true)
  mirroring.delete(combo)
}

/** Selects the record `step` rows from the selected one, for the arrow keys. */
export function stepSelection(combo: ListField, step: number): void {
  const records = combo.listedRecords()
  const index = Math.min(Math.max(records.indexOf(combo.selection) + step, 0), records.length - 1)
  if (records[index] && !combo.multiSelect) combo.picker.getSelectionModel?.().select(records[index])
}
