import type { ReactNode } from 'react'
import { Control } from '../../platform/Control'

interface Props {
  text: string
  disabled: boolean
  onPress: () => void
}

export function LoadMoreButton({ text, disabled, onPress }: Props): ReactNode {
  return <Control label={text} disabled={disabled} onTap={onPress} />
}
