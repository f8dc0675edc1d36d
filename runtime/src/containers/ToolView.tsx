import { Button } from '@blueprintjs/core'
import {
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronUp,
  Cog,
  Cross,
  DoubleChevronDown,
  DoubleChevronUp,
  FloppyDisk,
  Help,
  Maximize,
  Menu,
  Minimize,
  Minus,
  More,
  Pin,
  Plus,
  Print,
  Refresh,
  Search,
  Unpin,
} from '@blueprintjs/icons'
import type { ComponentType, ReactNode } from 'react'
import { iconOf } from '../components/Icon'
import type { ViewProps } from '../components/Render'
import { DomEvent } from '../dom/DomEvent'
import type { Tool } from './Tool'

const ICONS: Record<string, ComponentType> = {
  close: Cross,
  collapse: DoubleChevronUp,
  'collapse-bottom': ChevronDown,
  'collapse-left': ChevronLeft,
  'collapse-right': ChevronRight,
  'collapse-top': ChevronUp,
  disclosure: ChevronRight,
  down: ChevronDown,
  expand: DoubleChevronDown,
  'expand-bottom': ChevronDown,
  'expand-left': ChevronLeft,
  'expand-right': ChevronRight,
  'expand-top': ChevronUp,
  gear: Cog,
  help: Help,
  left: ChevronLeft,
  maximize: Maximize,
  menu: Menu,
  minimize: Minus,
  minus: Minus,
  more: More,
  next: ChevronRight,
  pin: Pin,
  plus: Plus,
  prev: ChevronLeft,
  print: Print,
  refresh: Refresh,
  restore: Minimize,
  right: ChevronRight,
  save: FloppyDisk,
  search: Search,
  toggle: ChevronUp,
  unpin: Unpin,
  up: ChevronUp,
}

export function ToolView({ handle }: ViewProps<Tool>): ReactNode {
  const { type, tooltip } = handle
  const Known = ICONS[type ?? '']
  const typeCls = type ? `x-tool-${type}` : undefined
  return (
    <Button
      {...handle.rootProps(Known && typeCls)}
      aria-label={handle.ariaLabel ?? (typeof tooltip === 'string' ? tooltip : type?.split('-')[0])}
      variant="minimal"
      size="small"
      disabled={handle.disabled}
      icon={iconOf(handle) ?? (Known ? <Known /> : iconOf({ iconCls: typeCls }))}
      onClick={event => handle.onClick(new DomEvent(event.nativeEvent))}
    />
  )
}
