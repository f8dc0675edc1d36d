import type { ReactNode } from 'react'
import { View } from 'react-native'
import type { ViewProps } from '../../components/Render'
import { Dates } from '../../lang/Dates'
import { Control } from '../../platform/Control'
import { Frame } from '../../platform/Frame'
import { colors, fill, row } from '../../platform/theme'
import { Words } from '../../platform/Typeface'
import { calendarOf } from './calendar'
import type { DatePicker } from './DatePicker'

export function DatePickerView({ handle }: ViewProps<DatePicker>): ReactNode {
  const { title, dayNames, weeks } = calendarOf(handle)
  const cell = (day: Date, index: number): ReactNode => {
    const isChosen = day.getTime() === handle.value.getTime()
    return (
      <View key={index} style={[{ flex: 1 }, isChosen && { backgroundColor: colors.selected }]}>
        {day.getMonth() === handle.activeDate.getMonth() && (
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
        <Words style={[fill, { textAlign: 'center' }]}>{title}</Words>
        <Control label="Next month" sign="›" onTap={() => handle.showNextMonth()} />
        <Control label="Next year" sign="»" onTap={() => handle.showNextYear()} />
      </View>
      <View style={row}>
        {dayNames.map((name, index) => (
          <Words key={index} style={{ flex: 1, textAlign: 'center', color: colors.muted }}>
            {handle.getDayInitial(name)}
          </Words>
        ))}
      </View>
      {weeks.map((days, week) => (
        <View key={week} style={row}>
          {days.map(cell)}
        </View>
      ))}
    </Frame>
  )
}
