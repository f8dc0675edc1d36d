export { attempt, attributeText, entriesOf, inlineStyle, itemsOf, orBlank, scalarOf, withValues } from './helpers'
export { Html } from './Html'
