import { parseMarkup, type Tag } from './nodes'

/** The text that a value yields when it is written into an attribute, where its entities are decoded. */
export function attributeText(value: unknown): string {
  const html = String(value ?? '')
  if (!html.includes('&')) return html
  return (parseMarkup(`<i title="${html.replaceAll('"', '&quot;')}"></i>`)[0] as Tag).attributes.title
}
