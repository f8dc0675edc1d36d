import type { ViewStyle } from 'react-native'

export const colors = {
  ink: '#1c2127',
  muted: '#5f6b7c',
  paper: '#ffffff',
  bar: '#f6f7f9',
  line: '#d3d8de',
  accent: '#2d72d2',
  selected: '#dbe8fa',
  success: '#238551',
  danger: '#cd4246',
  shade: 'rgba(17, 20, 24, 0.5)',
}

/** The least height of something to tap. */
export const TAP_SIZE = 44

/** Takes the spare room, and keeps the size of its content where there is none to take. */
export const fill: ViewStyle = { flexGrow: 1, flexShrink: 1, flexBasis: 'auto', minHeight: 0, minWidth: 0 }
export const row: ViewStyle = { flexDirection: 'row', alignItems: 'center' }
export const center: ViewStyle = { alignItems: 'center', justifyContent: 'center' }
export const cover: ViewStyle = { position: 'absolute', top: 0, right: 0, bottom: 0, left: 0 }
export const ruled: ViewStyle = { borderBottomWidth: 1, borderColor: colors.line }
export const bar: ViewStyle = { backgroundColor: colors.bar, minHeight: TAP_SIZE + 4, paddingHorizontal: 8 }

/** What the runtime's stylesheets give its own class names on the web. */
const CLASS_STYLES = new Map<string, ViewStyle>([
  ['e2r-viewport', cover],
  ['x-fit-item', fill],
  ['e2r-layout-center', center],
  ['e2r-layout-wrap', { flexDirection: 'row', flexWrap: 'wrap', alignContent: 'flex-start' }],
  ['e2r-toolbar', bar],
  ['e2r-toolbar-items', { gap: 4 }],
  ['e2r-header', { ...bar, ...ruled }],
  ['e2r-footer', { paddingVertical: 8 }],
])

export function classStyles(names: string): (ViewStyle | undefined)[] {
  return names.split(' ').map(name => CLASS_STYLES.get(name))
}
