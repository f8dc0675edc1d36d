// The tags that can be shown, with what a browser's own stylesheet gives them.
import type { CSSProperties } from 'react'

type Looks = Record<string, CSSProperties>

const plain = (names: string): Looks => Object.fromEntries(names.split(' ').map(name => [name, {}]))
const heading = (fontSize: number): CSSProperties => ({ fontSize, fontWeight: 'bold', margin: '8px 0' })
const [bold, italic, struck] = [{ fontWeight: 'bold' }, { fontStyle: 'italic' }, { textDecoration: 'line-through' }]

export const INLINE_TAGS: Looks = {
  ...plain('abbr br font label span'),
  a: { color: '#2d72d2' },
  b: bold,
  strong: bold,
  i: italic,
  em: italic,
  cite: italic,
  s: struck,
  del: struck,
  strike: struck,
  u: { textDecoration: 'underline' },
  big: { fontSize: 19 },
  small: { fontSize: 13 },
  code: { fontFamily: 'Courier' },
}

export const BLOCK_TAGS: Looks = {
  ...plain('article div footer header img li section table tbody tfoot thead'),
  ...Object.fromEntries([28, 22, 18, 16, 14, 12].map((size, index) => [`h${index + 1}`, heading(size)])),
  p: { margin: '6px 0' },
  blockquote: { margin: '6px 24px' },
  center: { textAlign: 'center' },
  pre: { fontFamily: 'Courier' },
  hr: { borderBottom: '1px solid #d3d8de', margin: '8px 0' },
  ul: { paddingLeft: 16 },
  ol: { paddingLeft: 16 },
  tr: { flexDirection: 'row' },
  td: { flex: 1, padding: 2 },
  th: { flex: 1, padding: 2, ...bold },
}
