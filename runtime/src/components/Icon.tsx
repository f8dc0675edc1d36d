import { isValidElement, type ReactNode } from 'react'
import { settings } from '../env/settings'
import { classes } from './css'

export interface IconProps {
  iconCls?: string | null
  /** The address of an image, or an icon that is ready to show. */
  icon?: ReactNode
  /** A character or its code, with `@` and a font after it: `xf015@FontAwesome`. */
  glyph?: string | number | null
  className?: string
}

export function hasIcon({ iconCls, icon, glyph }: IconProps): boolean {
  return Boolean(iconCls || icon || glyph)
}

/** The icon of a component, or nothing. */
export function iconOf({ iconCls, icon, glyph }: IconProps, className?: string): React.JSX.Element | undefined {
  if (isValidElement(icon)) return icon
  return hasIcon({ iconCls, icon, glyph }) ? <Icon {...{ iconCls, icon, glyph, className }} /> : undefined
}

export function Icon({ iconCls, icon, glyph, className }: IconProps): ReactNode {
  if (!hasIcon({ iconCls, icon, glyph })) return null
  if (isValidElement(icon)) return icon
  const [code, fontFamily = settings.glyphFontFamily ?? 'FontAwesome'] = glyph ? String(glyph).split('@') : []
  const style = {
    backgroundImage: typeof icon === 'string' ? `url(${JSON.stringify(icon)})` : undefined,
    fontFamily: code && fontFamily,
  }
  return (
    <span aria-hidden className={classes('e2r-icon', className, iconCls)} style={style}>
      {characterOf(code)}
    </span>
  )
}

function characterOf(code?: string): string | undefined {
  if (!code || !/^(x[\da-f]+|\d+)$/i.test(code)) return code
  return String.fromCodePoint(Number(code.replace(/^x/i, '0x')))
}
