// Where a label goes and how wide it is. Before Ext 4 this is up to the form layout and the containers above it.
import { isLegacy } from '../../edition'
import type { Foreign } from '../../types'
import type { Labelable } from './Labelable'

export interface LabelPlacement {
  shown: boolean
  align: string
  width: number | string
  separator: string
  /** Whether the label shares a column with the others of its container. */
  isTabular?: boolean
}

export function placeLabel(field: Labelable): LabelPlacement {
  const owner = field.ownerCt
  if (!isLegacy) {
    const isTabular = owner?.layout?.type === 'form' && field.labelAlign !== 'top'
    return {
      isTabular,
      shown: field.hasVisibleLabel(),
      align: field.labelAlign ?? 'left',
      width: (isTabular ? owner.layout.labelWidth : field.labelWidth) ?? 'auto',
      separator: field.labelSeparator ?? '',
    }
  }
  return {
    shown: owner?.layout?.type === 'form' && !owner.hideLabels && !field.hideLabel,
    align: nearest(owner, 'labelAlign') ?? 'left',
    width: nearest(owner, 'labelWidth') || 100,
    separator: field.labelSeparator ?? owner?.layout?.labelSeparator ?? owner?.labelSeparator ?? ':',
  }
}

function nearest(owner: Foreign, name: string): Foreign {
  return owner && (owner[name] ?? nearest(owner.ownerCt, name))
}
