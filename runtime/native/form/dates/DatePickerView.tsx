import type { ReactNode } from 'react'
import { View } from 'react-native'
import type { ViewProps } from '../../components/Render'
import { Dates } from '../../lang/Dates'
import { Control } from '../../platform/Control'
import { Frame } from '../../platform/Frame'
import { colors, fill, row } from '../../platform/theme'
import { Words } from '../../platform/Typeface'
import type { DatePicker } from './DatePicker'

const WEEK = [0, 1, 2, 3, 4, 5, 6]
const MOST_WEEKS = [0, 1, 2, 3, 4, 5]

export function DatePickerView({ handle }: ViewProps<DatePicker>): ReactNode {
  const [year, month] = [handle.activeDate.getFullYear(), handle.activeDate.getMonth()]
  const startDay = handle.startDay ?? 0
  const blanks = (new Date(year, month, 1).getDay() - startDay + 7) % 7
  const cell = (index: number): ReactNode => {
    const day = new Date(year, month, index - blanks + 1)
    const isChosen = day.getTime() === handle.value.getTime()
    return (
      <View key={index} style={[{ flex: 1 }, isChosen && { backgroundColor: colors.selected }]}>
        {day.getMonth() === month && (
          <Control
            label={Dates.format(day, handle.longDayFormat)}
            sign={String(day.getDate())}
            disabled={handle.refusalOf(day) !== undefined}
            onTap={() => handle.selectDay(day)}
          />
        )}
      </View>
    )
  }
  return (
    <Frame handle={handle} style={{ padding: 8, backgroundColor: colors.paper }}>
      <View style={row}>
        <Control label="Previous year" sign="«" onTap={() => handle.showPrevYear()} />
        <Control label="Previous month" sign="‹" onTap={() => handle.showPrevMonth()} />
        <Words style={[fill, { textAlign: 'center' }]}>{Dates.format(handle.activeDate, handle.monthYearFormat)}</Words>
        <Control label="Next month" sign="›" onTap={() => handle.showNextMonth()} />
        <Control label="Next year" sign="»" onTap={() => handle.showNextYear()} />
      </View>
      <View style={row}>
        {WEEK.map(index => (
          <Words key={index} style={{ flex: 1, textAlign: 'center', color: colors.muted }}>
            {handle.getDayInitial((handle.dayNames ?? Dates.dayNames)[(startDay + index) % 7])}
          </Words>
        ))}
      </View>
      {MOST_WEEKS.map(week => (
        <View key={week} style={row}>
          {WEEK.map(index => cell(week * 7 + index))}
        </View>
      ))}
    </Frame>
  )
}
