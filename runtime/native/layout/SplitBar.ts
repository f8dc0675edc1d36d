import { reportGap } from '../class/gap'

export function SplitBar(_props: { target: unknown; side: string }): null {
  reportGap('`split` has no effect in React Native')
  return null
}
