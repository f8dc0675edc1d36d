import type { CSSProperties, ReactNode } from 'react'
import type { Container } from './Container'
import { classes, mergeStyles } from './css'
import { renderAll, type ViewProps } from './Render'
import { dockOf, isLeading } from './sides'

interface BodyProps extends ViewProps<Container> {
  className?: string
  style?: CSSProperties
  /** What to show in place of the container's HTML and children. */
  children?: ReactNode
}

/** The element in which a container's layout arranges its children. */
export function ContainerBody({ handle, className, style, children }: BodyProps): ReactNode {
  const body = handle.bodyProps()
  return (
    <div
      data-body-of={handle.$key}
      className={classes('e2r-body', className, body.className)}
      style={mergeStyles(body.style, style)}
    >
      {children ?? <Contents handle={handle} />}
    </div>
  )
}

/** A container's own HTML and its children, with no element around them. */
export function Contents({ handle }: ViewProps<Container>): ReactNode {
  const layout = handle.getLayout()
  const content = handle.renderContent()
  const hasContent = Boolean(handle.html || handle.$written || handle.$built || handle.contentEl || handle.renderTpl)
  return (
    <>
      {hasContent && (layout.isFlow ? content : <div className="e2r-content">{content}</div>)}
      {layout.renderItems(handle.getInnerItems())}
    </>
  )
}

/** A container's docked and positioned children, around its body. The parent element is the frame. */
export function Docked({ handle, children }: ViewProps<Container> & { children: ReactNode }): ReactNode {
  const docked = handle.getDockedItems()
  const leads = (item: Container): boolean => isLeading(dockOf(item))
  return (
    <>
      {renderAll(docked.filter(leads))}
      {children}
      {renderAll(docked.filter(item => !leads(item)).reverse())}
      {renderAll(handle.getPositionedItems())}
    </>
  )
}
