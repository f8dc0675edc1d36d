// The report's data, and the few ways in which the page builds elements. Strings only ever become text nodes.

export const { report, texts } = JSON.parse(document.getElementById('data').textContent)
export const fileAt = new Map(report.files.map(file => [file.path, file]))

const FIRST_ROWS = 15

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value) node.setAttribute(name, value)
  }
  for (const child of children.flat()) node.append(child ?? '')
  return node
}

export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children)
}

export function shape(tag, attributes = {}, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children)
}

export function address(view, path) {
  return `#${view}/${encodeURIComponent(path)}`
}

export function fileLink(path, label = path) {
  return fileAt.has(path) ? element('a', { href: address('files', path) }, label) : element('div', {}, label)
}

export function fileList(paths) {
  if (paths.length === 1) return fileLink(paths[0])
  const links = paths.map(path => fileLink(path))
  return element('details', {}, element('summary', {}, `${paths.length} files`), links)
}

export function stateOf(file) {
  if (file.ejected) return 'ejected'
  if (file.errors) return 'errors'
  return file.gaps ? 'gaps' : 'clean'
}

/** A titled table that shows its first rows, and the rest on request. */
export function table(title, headings, items, cellsOf) {
  if (!items.length) return ''
  const row = (tag, cells) => element('tr', {}, ...cells.map(cell => element(tag, {}, cell)))
  const rows = items => items.map((item, index) => row('td', cellsOf(item, index)))
  const body = element('tbody', {}, rows(items.slice(0, FIRST_ROWS)))
  const more = element('button', {}, `Show all ${items.length}`)
  more.onclick = () => {
    body.replaceWith(element('tbody', {}, rows(items)))
    more.remove()
  }
  return element(
    'section',
    {},
    element('h2', {}, title),
    element('table', {}, element('thead', {}, row('th', headings)), body),
    items.length > FIRST_ROWS ? element('p', {}, more) : '',
  )
}

/** A searchable list of all files beside a pane, which `render` fills for the chosen one. */
export function withPicker(view, render) {
  const link = file => element('a', { href: address(view, file.path), class: stateOf(file) }, file.path)
  const links = report.files.map(link)
  const search = element('input', { type: 'search', placeholder: 'Find a file', 'aria-label': 'Find a file' })
  search.oninput = () => {
    const wanted = search.value.toLowerCase()
    for (const link of links) link.hidden = !link.textContent.toLowerCase().includes(wanted)
  }
  const pane = element('div')
  const picker = element('div', { class: 'picker' }, search, element('div', {}, links))
  return {
    node: element('div', { class: 'split' }, picker, pane),
    show(path) {
      for (const link of links) link.ariaCurrent = link.textContent === path ? 'true' : null
      pane.replaceChildren(...render(fileAt.get(path)))
    },
  }
}
