import type { ReactNode } from 'react'
import { Pressable, View } from 'react-native'
import { center, colors, cover } from '../platform/theme'
import type { Box } from './Box'
import type { ViewProps } from './Render'

/** Lays a floating or positioned component over its parent, with a backdrop if it is modal. */
export function Surroundings({ handle, children }: ViewProps<Box> & { children: ReactNode }): ReactNode {
  if (!handle.isLifted()) return children
  return (
    <View pointerEvents="box-none" style={[cover, center, { zIndex: handle.stackIndex() }]}>
      {handle.modal && !handle.hidden && (
        <Pressable
          accessible={false}
          onPress={() => handle.onMaskTap()}
          style={[cover, { backgroundColor: colors.shade }]}
        />
      )}
      {children}
    </View>
  )
}
