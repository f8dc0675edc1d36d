import { memo, type ReactElement, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react'
import { FlatList, type GestureResponderEvent, Pressable, View } from 'react-native'
import { Cover } from '../../components/MaskView'
import type { ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { Control, touchEvent } from '../../platform/Control'
import { Frame } from '../../platform/Frame'
import { center, colors, fill, row, ruled, TAP_SIZE } from '../../platform/theme'
import { Typeface } from '../../platform/Typeface'
import { Html } from '../../template/Html'
import type { Foreign } from '../../types'
import { dispatchOnItem } from '../itemEvents'
import { type RowProps, rowProps } from '../rowProps'
import { Band, type Group, type Row } from '../rows'
import type { List } from './ItemList'
import type { ItemsView } from './ItemsView'

export function GroupHeader({ list, group }: { list: List; group: Group }): ReactNode {
  return (
    <View style={[ruled, { paddingHorizontal: 12, paddingVertical: 6, backgroundColor: colors.bar }]}>
      <Typeface style={{ fontWeight: '600' }}>{list.renderGroupHeader(group)}</Typeface>
    </View>
  )
}

const Item = memo(function Item(props: RowProps<ItemsView> & { isSelected: boolean }): ReactNode {
  const { view, record, recordIndex: index, version, isSelected } = props
  const list: Foreign = view.$host
  const content = useMemo(() => duringRender(() => list.renderItem(record, index)), [list, record, index, version])
  const dispatch = (type: string) => (event: GestureResponderEvent) => {
    // The record stands for its element, since the view takes either.
    if (!list.disabled) dispatchOnItem(view, type, record, touchEvent(event))
  }
  const backgroundColor = isSelected ? colors.selected : list.striped && index % 2 ? colors.bar : undefined
  return (
    <Pressable
      role="option"
      aria-selected={isSelected}
      onPress={dispatch('click')}
      onLongPress={dispatch('contextmenu')}
      style={[
        row,
        list.isList && { minHeight: TAP_SIZE, paddingHorizontal: 12 },
        list.rowLines && ruled,
        { backgroundColor },
      ]}
    >
      <View style={[fill, list.isList && { paddingVertical: 10 }]}>{content}</View>
      {list.hasDisclosure?.(record) && (
        <Control label="Details" sign="›" onTap={event => list.handleItemDisclosure(record, event)} />
      )}
    </Pressable>
  )
})

export function Items({ handle: view }: ViewProps<ItemsView>): ReactNode {
  const list: Foreign = view.$host
  const rows = view.getRows()
  const scroller = useRef<FlatList>(null)
  useLayoutEffect(() => {
    view.$scrollToRow = index =>
      index ? scroller.current?.scrollToIndex({ index }) : scroller.current?.scrollToOffset({ offset: 0 })
  }, [view])
  const showsEmptyText = view.showsEmptyText()
  const renderRow = ({ item, index }: { item: Row; index: number }): ReactElement =>
    item instanceof Band ? (
      <>{item.render()}</>
    ) : (
      <Item {...rowProps(view, item, index)} isSelected={view.isSelected(item)} />
    )
  return (
    <Frame handle={view} style={fill}>
      <FlatList
        ref={scroller}
        data={rows}
        extraData={view.$changes.version()}
        keyExtractor={item => (item instanceof Band ? item.key : String(item.internalId))}
        renderItem={renderRow}
        horizontal={Boolean(list.inline)}
        stickyHeaderIndices={
          list.pinHeaders ? rows.flatMap((item, index) => (item instanceof Band ? index : [])) : undefined
        }
        keyboardShouldPersistTaps="handled"
        refreshing={false}
        onRefresh={view.hasListener('pull') ? () => view.fireEvent('pull') : undefined}
        onEndReached={() => view.fireEvent('endreached')}
        // A row that has never been drawn has no known place.
        onScrollToIndexFailed={({ index, averageItemLength }) =>
          scroller.current?.scrollToOffset({ offset: index * averageItemLength })
        }
        ListEmptyComponent={
          <View style={[center, showsEmptyText && { padding: 24 }]}>
            {showsEmptyText && <Html value={view.emptyText} />}
          </View>
        }
        ListFooterComponent={<>{view.$trailer?.()}</>}
      />
      {view.isStoreLoading() && Boolean(view.loadingText) && <Cover indicator transparent msg={view.loadingText} />}
    </Frame>
  )
}
