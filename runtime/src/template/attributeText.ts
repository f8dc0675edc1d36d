/** The text that a value yields when it is written into an attribute, where the browser decodes its entities. */
export function attributeText(value: unknown): string {
  const html = String(value ?? '')
  if (!html.includes('&')) return html
  const holder = document.createElement('template')
  holder.innerHTML = `<i title="${html.replaceAll('"', '&quot;')}"></i>`
  return holder.content.firstElementChild!.getAttribute('title')!
}
