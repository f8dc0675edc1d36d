import { Button } from '@blueprintjs/core'
import type { ReactNode } from 'react'

interface Props {
  text: string
  disabled: boolean
  onPress: () => void
}

export function LoadMoreButton({ text, disabled, onPress }: Props): ReactNode {
  return <Button data-band fill variant="minimal" disabled={disabled} text={text} onClick={onPress} />
}
