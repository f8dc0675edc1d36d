import type { ReactElement, ReactNode } from 'react'
import { FlatList, Pressable, View } from 'react-native'
import type { ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { touchEvent } from '../../platform/Control'
import { Frame } from '../../platform/Frame'
import { colors, ruled } from '../../platform/theme'
import { Html } from '../../template/Html'
import { renderTemplate } from '../../template/XTemplate'
import type { Foreign } from '../../types'
import type { ComboList } from './ComboList'
import { itemContent } from './listItem'

export function ComboListView({ handle }: ViewProps<ComboList>): ReactNode {
  const records = [...handle.getRecords()]
  const selected = handle.getSelection()
  const note = handle.store?.isLoading() ? handle.loadingText : handle.emptyText
  const renderItem = ({ item: record, index }: { item: Foreign; index: number }): ReactElement => (
    <Pressable
      role="option"
      onPress={event => handle.onItemClick(record, null!, touchEvent(event))}
      style={[ruled, { padding: 14 }, selected.includes(record) && { backgroundColor: colors.selected }]}
    >
      {duringRender(() =>
        handle.tpl ? renderTemplate(handle.tpl, [record.data]) : itemContent(handle, record, index, records.length),
      )}
    </Pressable>
  )
  return (
    <Frame handle={handle} style={{ backgroundColor: colors.paper }}>
      <FlatList
        data={records}
        keyExtractor={record => String(record.internalId)}
        keyboardShouldPersistTaps="always"
        renderItem={renderItem}
        ListEmptyComponent={
          <View style={{ padding: 14 }}>
            <Html value={note} />
          </View>
        }
      />
    </Frame>
  )
}
