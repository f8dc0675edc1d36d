export function HiddenView(): null {
  return null
}
