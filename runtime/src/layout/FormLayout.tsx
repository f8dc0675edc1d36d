import type { ReactNode } from 'react'
import { builtin } from '../class/define'
import { Render, useHandle } from '../components/Render'
import { isLegacy } from '../edition'
import { Html } from '../template/Html'
import type { Foreign } from '../types'
import { AnchorLayout } from './AnchorLayout'

const LABEL_WIDTH = 100
const LABEL_PAD = 5

/** Makes fields as wide as the container. They draw their own labels; Ext 3 gives one to any other child as well. */
export class FormLayout extends AnchorLayout {
  static {
    builtin(this, 'Ext.layout.container.Form', {
      alternateClassName: ['Ext.layout.Form', 'Ext.layout.FormLayout'],
      alias: 'layout.form',
      values: { type: 'form', defaultAnchor: isLegacy ? null : '100%' },
      readElsewhere: ['labelWidth', 'labelSeparator'],
      moot: ['labelPad', 'itemSpacing'],
    })
  }

  renderItems(items: Foreign[]): ReactNode {
    return items.map(item => {
      const View = isLegacy && item.fieldLabel && !item.isFormField && !item.isLabelable ? LabelledItem : Render
      return <View key={item.$key} handle={item} />
    })
  }
}

function LabelledItem({ handle }: { handle: Foreign }): ReactNode {
  useHandle(handle)
  const width = (handle.up('[labelWidth]')?.labelWidth ?? LABEL_WIDTH) + LABEL_PAD
  return (
    <div className="x-form-item e2r-labelled-item" style={{ display: handle.hidden ? 'none' : undefined }}>
      <label htmlFor={handle.id} style={{ width }}>
        <Html value={`${handle.fieldLabel}${handle.labelSeparator ?? ':'}`} />
      </label>
      <Render handle={handle} />
    </div>
  )
}
