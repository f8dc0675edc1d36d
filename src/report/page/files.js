// Each file's original beside its conversion.
import { address, element, table, texts, withPicker } from './dom.js'

function listing(text, isMarked) {
  const line = (content, index) => element('span', { class: isMarked(content, index + 1) && 'marked' }, content)
  return element('pre', { tabindex: '0' }, text.trimEnd().split('\n').map(line))
}

function comparison(file) {
  if (!file) return [element('p', { class: 'faint' }, 'Choose a file to see it beside its conversion.')]
  const { source, output } = texts[file.path]
  const lines = new Set(file.diagnostics.map(({ line }) => line))
  const original = listing(source ?? '', (_, number) => lines.has(number))
  const conversion = output
    ? listing(output, content => content.includes('TODO(e2r)'))
    : element('p', { class: 'faint' }, file.errors ? 'This file has errors.' : 'This file is folded into its view.')
  const jumpTo = line => {
    const button = element('button', {}, line)
    button.onclick = () => original.children[line - 1]?.scrollIntoView({ block: 'center' })
    return button
  }
  const side = (title, content) => element('div', {}, element('h2', {}, title), content)
  return [
    element('div', { class: 'sides' }, side(file.path, original), side(file.output ?? 'No module', conversion)),
    element('p', {}, element('a', { href: address('graph', file.path) }, 'Show in the graph')),
    table('Diagnostics', ['Line', 'Code', 'Message'], file.diagnostics, ({ line, code, message, advice }) => [
      line && jumpTo(line),
      code,
      [message, element('div', { class: 'faint' }, advice)],
    ]),
  ]
}

export function files() {
  return withPicker('files', comparison)
}
