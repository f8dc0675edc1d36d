import type { ReactNode } from 'react'
import { Pressable, ScrollView, View } from 'react-native'
import { Docked } from '../components/ContainerBody'
import { Render, useHandle, type ViewProps } from '../components/Render'
import { Heading } from '../containers/TitleView'
import { Frame } from '../platform/Frame'
import { bar, fill, row, ruled } from '../platform/theme'
import { Typeface } from '../platform/Typeface'
import { Html } from '../template/Html'
import type { Column } from './Column'
import type { Grid } from './Grid'

const PADDING = 12
const PLACES = { left: 'flex-start', center: 'center', right: 'flex-end' } as const
const ARROWS: Record<string, string> = { ASC: '▲', DESC: '▼' }

const leastWidth = (column: Column): number =>
  Number(column.flex ? column.minWidth : column.width) || (column.flex ? 60 : 100)

export function GridView({ handle }: ViewProps<Grid>): ReactNode {
  // The headers show how the store is sorted.
  useHandle(handle.$records)
  const columns = handle.getVisibleColumns()
  const width = columns.reduce((sum, column) => sum + leastWidth(column), 2 * PADDING)
  const header = (column: Column): ReactNode => (
    <Pressable
      role="columnheader"
      onPress={() => handle.sortBy(column)}
      style={[row, { gap: 4, paddingVertical: 12, justifyContent: PLACES[column.align] }]}
    >
      <Html value={column.text} />
      <Html value={ARROWS[handle.directionOf(column) ?? '']} />
    </Pressable>
  )
  return (
    <Frame handle={handle}>
      {Boolean(handle.title) && (
        <View style={[row, bar, { paddingHorizontal: PADDING }]}>
          <Heading text={handle.title} />
        </View>
      )}
      <Docked handle={handle}>
        <ScrollView
          horizontal
          style={fill}
          contentContainerStyle={{ flexDirection: 'column', minWidth: '100%', width }}
        >
          {!handle.hideHeaders && (
            <View style={[bar, ruled, { paddingHorizontal: PADDING }]}>
              <Typeface style={{ fontWeight: '600' }}>
                <Cells columns={columns} contents={columns.map(header)} />
              </Typeface>
            </View>
          )}
          <Render handle={handle.$records} />
        </ScrollView>
      </Docked>
    </Frame>
  )
}

export function Cells({ columns, contents }: { columns: Column[]; contents: ReactNode[] }): ReactNode {
  return (
    <View style={row}>
      {columns.map((column, index) => (
        <View
          key={column.$key}
          style={{ width: leastWidth(column), flexGrow: Number(column.flex) || 0, paddingRight: 8 }}
        >
          <Typeface style={{ textAlign: column.align }}>{contents[index]}</Typeface>
        </View>
      ))}
    </View>
  )
}
