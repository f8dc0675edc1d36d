import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import type { Foreign } from '../../types'
import { Band } from '../rows'
import type { ItemsView } from './ItemsView'

/** Brings a group's first item to the top of the list, just beneath its header. */
function scrollToGroupOf(first: HTMLElement): void {
  const scroller = first.parentElement!
  const headerHeight = first.previousElementSibling?.clientHeight ?? 0
  scroller.scrollTop += first.getBoundingClientRect().top - scroller.getBoundingClientRect().top - headerHeight
}

/** Letters that scroll a grouped list to the first group at or after them. */
export function IndexBar({ handle: view }: ViewProps<ItemsView>): ReactNode {
  const letters: string[] = (view.$host as Foreign).indexBar.letters ?? [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
  const jumpTo = (letter: string): void => {
    const rows = view.getRows()
    const index = rows.findIndex(row => row instanceof Band && row.key.toUpperCase() >= `GROUP ${letter.toUpperCase()}`)
    const first = view.getNode(rows[index + 1])
    if (index < 0) view.scrollToRecord(rows.at(-1))
    else if (!first) view.$scrollToRow?.(index, 'start')
    else scrollToGroupOf(first)
  }
  return (
    <div className="e2r-index-bar" data-band>
      {letters.map(letter => (
        <button key={letter} type="button" tabIndex={-1} onClick={() => jumpTo(letter)}>
          {letter}
        </button>
      ))}
    </div>
  )
}
