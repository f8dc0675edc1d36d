import type { ReactNode } from 'react'
import { renderAll, type ViewProps } from '../components/Render'
import { Html } from '../template/Html'
import type { TitleBar } from './TitleBar'

export function TitleBarView({ handle }: ViewProps<TitleBar>): ReactNode {
  const items = handle.getInnerItems()
  return (
    <div {...handle.rootProps('e2r-title-bar')} data-align={handle.titleAlign}>
      <div className="e2r-toolbar-items">{renderAll(items.filter(item => item.align !== 'right'))}</div>
      <div className="x-title e2r-title">
        <Html value={handle.title} />
      </div>
      <div className="e2r-toolbar-items">{renderAll(items.filter(item => item.align === 'right'))}</div>
    </div>
  )
}
