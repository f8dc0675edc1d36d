import type { Options } from '../../types'

const DEFAULTS: Options = {
  index: -1,
  depth: 0,
  expanded: false,
  expandable: true,
  checked: null,
  cls: '',
  iconCls: '',
  icon: '',
  glyph: '',
  root: false,
  isLast: false,
  isFirst: false,
  allowDrop: true,
  allowDrag: true,
  loaded: false,
  loading: false,
  href: '',
  hrefTarget: '',
  qtip: '',
  qtitle: '',
  qshowDelay: 0,
  children: null,
  visible: true,
}

/** The fields that every tree node has, unless its model declares them. Only its parent and `leaf` are saved. */
export const NODE_FIELDS: Options[] = [
  { name: 'parentId', defaultValue: null, allowNull: true },
  { name: 'leaf', type: 'bool', defaultValue: false },
  ...Object.entries(DEFAULTS).map(([name, defaultValue]) => ({ name, defaultValue, persist: false })),
  { name: 'text', type: 'string', persist: false },
]
