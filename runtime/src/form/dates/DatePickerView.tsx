import { Button } from '@blueprintjs/core'
import { CaretDownIcon, ChevronLeftIcon, ChevronRightIcon } from '@blueprintjs/icons'
import { type KeyboardEvent, type ReactNode, useState } from 'react'
import { classes } from '../../components/css'
import type { ViewProps } from '../../components/Render'
import { DomEvent } from '../../dom/DomEvent'
import { Dates } from '../../lang/Dates'
import { Strings } from '../../lang/Strings'
import { Html } from '../../template/Html'
import { keepFocus } from '../field/TriggerButtons'
import { type Calendar, calendarOf } from './calendar'
import type { DatePicker } from './DatePicker'
import { isSameDay, startOfDay } from './dateRules'
import './dates.css'
import { MonthGrid } from './MonthGrid'

export function DatePickerView({ handle }: ViewProps<DatePicker>): ReactNode {
  // Under a field, the input keeps the focus and passes its keys on.
  const onMouseDown = handle.pickerField ? keepFocus : undefined
  return (
    <div {...handle.rootProps('e2r-calendar')} onMouseDown={onMouseDown}>
      {handle.isChoosingMonth ? <MonthChoice picker={handle} /> : <Month picker={handle} />}
    </div>
  )
}

function Month({ picker }: { picker: DatePicker }): ReactNode {
  const calendar = calendarOf(picker)
  const today = startOfDay(new Date())
  const button = {
    variant: 'minimal',
    disabled: picker.disabled,
    tabIndex: picker.pickerField ? -1 : undefined,
  } as const
  return (
    <>
      <div className="e2r-calendar-bar">
        <Button {...button} icon={<ChevronLeftIcon />} title={picker.prevText} onClick={() => picker.showPrevMonth()} />
        <Button
          {...button}
          text={calendar.title}
          endIcon={<CaretDownIcon />}
          title={picker.monthYearText}
          onClick={() => picker.showMonthPicker()}
        />
        <Button
          {...button}
          icon={<ChevronRightIcon />}
          title={picker.nextText}
          onClick={() => picker.showNextMonth()}
        />
      </div>
      <Days picker={picker} calendar={calendar} today={today} />
      {picker.showToday && (
        <div className="e2r-calendar-footer">
          <Button
            size="small"
            text={<Html value={picker.todayText} />}
            title={Strings.format(picker.todayTip, Dates.format(today, picker.format))}
            tabIndex={button.tabIndex}
            disabled={picker.disabled || picker.refusalOf(today) !== undefined}
            onClick={() => picker.selectToday()}
          />
        </div>
      )}
    </>
  )
}

function Days({ picker, calendar, today }: { picker: DatePicker; calendar: Calendar; today: Date }): ReactNode {
  const { activeDate } = picker
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!picker.onCalendarKey(new DomEvent(event.nativeEvent))) return
    event.preventDefault()
    event.stopPropagation()
  }
  const cell = (day: Date, index: number): ReactNode => {
    const refusal = picker.refusalOf(day)
    const isActive = isSameDay(activeDate, day)
    return (
      <td
        key={index}
        id={isActive ? `${picker.id}-active` : undefined}
        role="gridcell"
        className={classes(day.getMonth() !== activeDate.getMonth() && 'e2r-day-outside', isActive && 'e2r-day-active')}
        title={refusal}
        aria-label={Dates.format(day, picker.longDayFormat)}
        aria-current={isSameDay(today, day) ? 'date' : undefined}
        aria-selected={isSameDay(picker.value, day)}
        aria-disabled={refusal !== undefined}
        onClick={() => picker.selectDay(day)}
      >
        {day.getDate()}
      </td>
    )
  }
  return (
    <table
      role="grid"
      aria-label={calendar.title}
      aria-activedescendant={`${picker.id}-active`}
      tabIndex={picker.pickerField ? undefined : 0}
      onKeyDown={onKeyDown}
    >
      <thead>
        <tr>
          {calendar.dayNames.map((name, index) => (
            <th key={index} title={name}>
              {picker.getDayInitial(name)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {calendar.weeks.map((days, week) => (
          <tr key={week}>{days.map(cell)}</tr>
        ))}
      </tbody>
    </table>
  )
}

function MonthChoice({ picker }: { picker: DatePicker }): ReactNode {
  const { activeDate } = picker
  const [[month, year], choose] = useState<(number | null)[]>([activeDate.getMonth(), activeDate.getFullYear()])
  const months = (year! - activeDate.getFullYear()) * 12 + month! - activeDate.getMonth()
  return (
    <MonthGrid
      month={month}
      year={year}
      onChoose={(newMonth, newYear) => choose([newMonth, newYear])}
      buttons={[
        [picker.okText, () => picker.showDate(Dates.add(activeDate, Dates.MONTH, months))],
        [picker.cancelText, () => picker.hideMonthPicker()],
      ]}
    />
  )
}
