// Turns CSS into React Native's styles. A property or a value that has no counterpart is left out.
import type { CSSProperties } from 'react'
import type { TextStyle, ViewStyle } from 'react-native'
import type { Options } from '../types'

export const FONT_SIZE = 16

type Convert = (value: string, name: string) => Options

const SIDES = ['Top', 'Right', 'Bottom', 'Left']
const COLOR = /#[\da-f]{3,8}\b|(?:rgb|hsl)a?\([^)]*\)|\b(?!solid|dashed|dotted|none)[a-z]{3,}$/i
const POINTS: Options = { '': 1, px: 1, pt: 4 / 3, em: FONT_SIZE, rem: FONT_SIZE }

function points(value: string): number | undefined {
  const [, amount, unit] = /^(-?[\d.]+)(px|pt|r?em|)$/.exec(value) ?? []
  return amount ? Number(amount) * POINTS[unit] : undefined
}

const toLength = (value: string): unknown => (/^(-?[\d.]+%|auto)$/.test(value) ? value : points(value))
const same: Convert = (value, name) => ({ [name]: value })
const length: Convert = (value, name) => ({ [name]: toLength(value) })
const absolute: Convert = (value, name) => ({ [name]: points(value) })
const number: Convert = (value, name) => ({ [name]: Number.isNaN(Number(value)) ? undefined : Number(value) })
const alignment: Convert = (value, name) => ({
  [name]: value.replace(/^safe /, '').replace(/^(start|end)$/, 'flex-$1'),
})
const oneOf =
  (...known: string[]): Convert =>
  (value, name) => ({ [name]: known.includes(value) ? value : undefined })

const spacing: Convert = (value, name) => {
  const [top, right = top, bottom = top, left = right] = value.split(/\s+/)
  return Object.fromEntries([top, right, bottom, left].map((side, index) => [name + SIDES[index], toLength(side)]))
}

const border: Convert = (value, name) => ({
  [`${name}Width`]: value === 'none' ? 0 : (points(value.split(' ')[0]) ?? 1),
  [`${name}Color`]: COLOR.exec(value)?.[0],
})

const flex: Convert = value => {
  const [grow, shrink = '1', basis = '0%'] = ({ none: '0 0 auto', auto: '1 1 auto' }[value] ?? value).split(' ')
  return { flexGrow: Number(grow) || 0, flexShrink: Number(shrink) || 0, flexBasis: toLength(basis) }
}

function each(names: string | string[], convert: Convert): Record<string, Convert> {
  return Object.fromEntries((typeof names === 'string' ? names.split(' ') : names).map(name => [name, convert]))
}

const onSides = (name: string): string[] => SIDES.map(side => name + side)

export const VIEW_STYLES: Record<string, Convert> = {
  ...each('width height minWidth maxWidth minHeight maxHeight top right bottom left', length),
  ...each([...onSides('margin'), ...onSides('padding')], length),
  ...each('margin padding', spacing),
  ...each(['border', ...onSides('border')], border),
  ...each('borderWidth borderRadius gap', absolute),
  ...each('flexGrow flexShrink opacity zIndex', number),
  ...each('alignItems alignSelf justifyContent', alignment),
  ...each('backgroundColor borderColor flexDirection flexWrap', same),
  flex,
  background: value => ({ backgroundColor: /url|gradient/.test(value) ? undefined : COLOR.exec(value)?.[0] }),
  borderStyle: oneOf('solid', 'dashed', 'dotted'),
  display: value => (value === 'flex' ? { flexDirection: 'row' } : oneOf('none')(value, 'display')),
  overflow: oneOf('hidden', 'visible'),
  position: oneOf('absolute', 'relative'),
  visibility: value => (value === 'hidden' ? { opacity: 0, pointerEvents: 'none' } : {}),
}

export const TEXT_STYLES: Record<string, Convert> = {
  ...each('color fontStyle textAlign textTransform', same),
  ...each('fontSize letterSpacing', absolute),
  fontFamily: value => ({ fontFamily: value.split(',')[0].replace(/['"]/g, '') }),
  fontWeight: value => ({ fontWeight: { bolder: 'bold', lighter: '300' }[value] ?? value }),
  // A bare number is a multiple of the font's size.
  lineHeight: value => ({ lineHeight: points(Number(value) ? `${value}em` : value) }),
  textDecoration: value => oneOf('none', 'underline', 'line-through')(value, 'textDecorationLine'),
}

function convert(css: CSSProperties, table: Record<string, Convert>): Options {
  const entries = Object.entries(css)
    .filter(([name, value]) => Object.hasOwn(table, name) && (value || value === 0))
    // `display: flex` sets a direction, which `flexDirection` has to outrank.
    .sort(([first], [second]) => Number(second === 'display') - Number(first === 'display'))
    .flatMap(([name, value]) => Object.entries(table[name](String(value).trim(), name)))
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

export const viewStyle = (css: CSSProperties): ViewStyle => convert(css, VIEW_STYLES)

/** The part of `css` that the text inside inherits. */
export const textStyle = (css: CSSProperties): TextStyle => convert(css, TEXT_STYLES)
