import { ChevronBackward, ChevronForward, ChevronLeft, ChevronRight, Refresh } from '@blueprintjs/icons'

export const pagingIcons = {
  first: <ChevronBackward />,
  prev: <ChevronLeft />,
  next: <ChevronRight />,
  last: <ChevronForward />,
  refresh: <Refresh />,
}
