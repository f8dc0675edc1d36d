import { createTyped } from '../../class/create'
import type { Foreign, Options } from '../../types'
import type { SelectionModel } from './SelectionModel'

/** A grid hands its model on to its view, which must leave it as it is. */
const fitted = new WeakSet<SelectionModel>()

/** Builds the model that `given` describes, with what `owner`'s shorthand configs add. */
export function createSelectionModel(owner: Options, given: Foreign, defaultType: Foreign): SelectionModel {
  if (fitted.has(given)) return given
  const isReady = given?.isInstance
  const config = typeof given === 'string' ? { type: given } : { ...given, type: given?.selType ?? given?.type }
  const model = createTyped('selection', isReady ? given : config, defaultType)
  const asks = (name: string): boolean => Boolean(owner[name] || owner.viewConfig?.[name])
  const mode = asks('simpleSelect') ? 'SIMPLE' : asks('multiSelect') && 'MULTI'
  if (mode && !isReady && !config.mode) model.setSelectionMode(mode)
  // Ext overwrites what a ready-made model says of this.
  if (isReady || model.allowDeselect === undefined)
    model.allowDeselect = asks('allowDeselect') || model.selectionMode !== 'SINGLE'
  model.locked ||= asks('disableSelection')
  model.resolveListenerScope = (scope?: string) => owner.resolveListenerScope(scope)
  fitted.add(model)
  return model
}
