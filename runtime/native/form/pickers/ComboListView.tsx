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

export function ComboListView({ handle }: ViewProps<ComboList>): ReactNode {
  const selected = handle.getSelection()
  const note = handle.store?.isLoading() ? handle.loadingText : handle.emptyText
  const renderItem = ({ item: record }: { item: Foreign }): ReactElement => (
    <Pressable
      role="option"
      onPress={event => handle.onItemClick(record, null!, touchEvent(event))}
      style={[ruled, { padding: 14 }, selected.includes(record) && { backgroundColor: colors.selected }]}
    >
      {duringRender(() => contentOf(handle, record))}
    </Pressable>
  )
  return (
    <Frame handle={handle} style={{ backgroundColor: colors.paper }}>
      <FlatList
        data={[...handle.getRecords()]}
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

function contentOf(list: ComboList, record: Foreign): ReactNode {
  if (list.tpl) return renderTemplate(list.tpl, [record.data])
  const template = list.getInnerTpl(list.displayField)
  // A field's name may hold characters that mean something in a template.
  const isPlain = template === `{${list.displayField}}`
  return isPlain ? <Html value={record.get(list.displayField)} /> : renderTemplate(template, record.data)
}
