export { attempt, attributeText, entriesOf, inlineStyle, itemsOf, orBlank, scalarOf, withValues } from './helpers'
export { Html } from './Html'
export { Template } from './Template'
export { XTemplate } from './XTemplate'
