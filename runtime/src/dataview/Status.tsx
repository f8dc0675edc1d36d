import { Spinner } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import type { ViewProps } from '../components/Render'
import { Html } from '../template/Html'
import './dataview.css'
import type { StoreView } from './StoreView'

export function EmptyText({ handle, className }: ViewProps<StoreView> & { className?: string }): ReactNode {
  if (!handle.showsEmptyText()) return null
  const text = <Html value={handle.emptyText} />
  return className ? <div className={`e2r-empty ${className}`}>{text}</div> : text
}

export function LoadingCover({ handle }: ViewProps<StoreView>): ReactNode {
  const text = handle.loadMask?.msg ?? handle.loadingText
  if (!handle.loadMask || !text || !handle.isStoreLoading()) return null
  return (
    <div className="e2r-loading" role="status" data-band>
      <Spinner size={20} />
      <Html value={text} />
    </div>
  )
}
