export { Button, ButtonManager } from './Button'
export { CycleButton } from './CycleButton'
export { SegmentedButton } from './SegmentedButton'
export { SplitButton } from './SplitButton'
