import { Button } from '@blueprintjs/core'
import { DoubleChevronLeftIcon, DoubleChevronRightIcon } from '@blueprintjs/icons'
import { type ReactNode, useState } from 'react'
import { Dates } from '../../lang/Dates'
import { Html } from '../../template/Html'
import './dates.css'

interface Props {
  month: number | null
  year: number | null
  onChoose: (month: number | null, year: number | null, part: 'month' | 'year') => void
  buttons: [text: string, onClick: () => void][]
}

const YEARS_SHOWN = 10

/** The months beside a decade of years. */
export function MonthGrid({ month, year, onChoose, buttons }: Props): ReactNode {
  const [firstYear, setFirstYear] = useState(() => (year ?? new Date().getFullYear()) - 4)
  const option = (text: string, isChosen: boolean, onClick: () => void): ReactNode => (
    <Button
      key={text}
      text={text}
      variant={isChosen ? 'solid' : 'minimal'}
      intent={isChosen ? 'primary' : undefined}
      aria-pressed={isChosen}
      onClick={onClick}
    />
  )
  const years = Array.from({ length: YEARS_SHOWN }, (_, index) => firstYear + index)
  const yearOptions = years.map(each => option(String(each), each === year, () => onChoose(month, each, 'year')))
  return (
    <>
      <div className="e2r-month-grid">
        {Dates.monthNames.map((_, each) =>
          option(Dates.getShortMonthName(each), each === month, () => onChoose(each, year, 'month')),
        )}
        <Button
          variant="minimal"
          icon={<DoubleChevronLeftIcon />}
          aria-label="Earlier years"
          onClick={() => setFirstYear(firstYear - YEARS_SHOWN)}
        />
        {yearOptions.slice(0, YEARS_SHOWN / 2)}
        <Button
          variant="minimal"
          icon={<DoubleChevronRightIcon />}
          aria-label="Later years"
          onClick={() => setFirstYear(firstYear + YEARS_SHOWN)}
        />
        {yearOptions.slice(YEARS_SHOWN / 2)}
      </div>
      {buttons.length > 0 && (
        <div className="e2r-calendar-footer">
          {buttons.map(([text, onClick]) => (
            <Button key={text} size="small" text={<Html value={text} />} onClick={onClick} />
          ))}
        </div>
      )}
    </>
  )
}
