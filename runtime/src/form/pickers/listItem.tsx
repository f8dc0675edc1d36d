import type { ReactNode } from 'react'
import { Html } from '../../template/Html'
import { renderTemplate } from '../../template/XTemplate'
import type { Foreign } from '../../types'
import type { ComboList } from './ComboList'

/** What a combo box's list shows for the record at `index`, of `count` in all. */
export function itemContent(list: ComboList, record: Foreign, index: number, count: number): ReactNode {
  const template = list.getInnerTpl(list.displayField)
  // A field's name may hold characters that mean something in a template.
  if (template === `{${list.displayField}}`) return <Html value={record.get(list.displayField)} />
  return renderTemplate(template, record.data, index + 1, count)
}
