import { isValidElement, type ReactNode } from 'react'
import { Picture } from '../platform/Picture'
import { Words } from '../platform/Typeface'

interface Props {
  handle: { iconCls?: string | null; icon?: unknown }
  /** Whether there is no text beside it. */
  isAlone: boolean
}

export function hasIcon({ icon }: { icon?: unknown }): boolean {
  return Boolean(icon)
}

/** Shows an image. An icon font needs CSS, so an icon that stands alone is shown by its name. */
export function Icon({ handle: { icon, iconCls }, isAlone }: Props): ReactNode {
  if (isValidElement(icon)) return icon
  if (typeof icon === 'string' && icon) return <Picture src={icon} style={{ width: 20, height: 20 }} />
  const name = iconCls
    ?.split(' ')
    .at(-1)
    ?.replace(/^(x-)?(fa|md-icon|icon|pictos)-|-o$/g, '')
  return isAlone && name ? <Words style={{ fontSize: 13 }}>{name}</Words> : null
}
