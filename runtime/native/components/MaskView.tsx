import type { ReactNode } from 'react'
import { ActivityIndicator, Pressable, View } from 'react-native'
import { center, colors, cover, row } from '../platform/theme'
import { Html } from '../template/Html'
import type { Mask } from './Mask'

type Look = Partial<Pick<Mask, 'msg' | 'useMsg' | 'indicator' | 'transparent'>>

export function MaskView({ mask }: { mask: Mask }): ReactNode {
  const { msg, useMsg, indicator, transparent } = mask
  return <Cover {...{ msg, useMsg, indicator, transparent }} onTap={() => mask.fireEvent('tap', mask)} />
}

/** Lies over its parent, and keeps touches from it. */
export function Cover({ msg, useMsg, indicator, transparent, onTap }: Look & { onTap?: () => void }): ReactNode {
  return (
    <Pressable
      onPress={onTap}
      style={[cover, center, { zIndex: 100 }, !transparent && { backgroundColor: colors.shade }]}
    >
      {useMsg !== false && Boolean(msg || indicator) && (
        <View role="status" style={[row, { gap: 8, padding: 16, borderRadius: 8, backgroundColor: colors.paper }]}>
          {indicator && <ActivityIndicator />}
          <Html value={msg} />
        </View>
      )}
    </Pressable>
  )
}
