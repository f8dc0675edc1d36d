// The dependency graph. Thousands of edges at once say nothing, so a map shows every file as a dot, and the edges are
// drawn for one file at a time.
import { address, element, fileLink, fileAt, report, shape, stateOf, withPicker } from './dom.js'

const WIDTH = 1000
const ROW = 22
const LABEL_WIDTH = 300
const LABEL_LETTERS = 40

const cycleOf = new Map(report.cycles.flatMap(cycle => cycle.files.map(path => [path, cycle])))
const importersOf = new Map(report.files.map(file => [file.path, []]))
for (const file of report.files) {
  for (const path of file.imports) importersOf.get(path)?.push(file.path)
}

function label(path, x, y, anchor) {
  const text = path.length > LABEL_LETTERS ? `…${path.slice(1 - LABEL_LETTERS)}` : path
  const link = { href: address('graph', path) }
  return shape('a', link, shape('title', {}, path), shape('text', { x, y, 'text-anchor': anchor }, text))
}

/** What imports a file on the left, and what it imports on the right. */
function neighbours(file) {
  const importers = importersOf.get(file.path)
  const height = (Math.max(importers.length, file.imports.length, 1) + 2) * ROW
  const [centreX, centreY] = [WIDTH / 2, 2 * ROW]
  const column = (paths, x, anchor) =>
    paths.flatMap((path, index) => {
      const y = (index + 2) * ROW
      const isCyclic = cycleOf.has(path) && cycleOf.get(path) === cycleOf.get(file.path)
      const bend = (x + centreX) / 2
      const d = `M${x} ${y}C${bend} ${y} ${bend} ${centreY} ${centreX} ${centreY}`
      const textX = anchor === 'end' ? x - 6 : x + 6
      return [shape('path', { d, class: isCyclic && 'cyclic' }), label(path, textX, y, anchor)]
    })
  const drawing = shape(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${height}` },
    column(importers, LABEL_WIDTH, 'end'),
    column(file.imports, WIDTH - LABEL_WIDTH, 'start'),
    shape('circle', { cx: centreX, cy: centreY, r: 6, fill: 'currentColor' }),
    label(file.path, centreX, ROW, 'middle'),
  )
  const cycle = cycleOf.get(file.path)
  const summary = `Imported by ${importers.length} (left), imports ${file.imports.length} (right).`
  const warning = cycle ? ` In a ${cycle.kind} cycle of ${cycle.files.length} files, whose edges are red.` : ''
  return [
    element('h2', {}, fileLink(file.path)),
    element('p', { class: 'faint' }, summary, warning),
    element('div', { class: 'neighbours' }, drawing),
  ]
}

function fileMap(chosen) {
  const related = chosen && new Set([chosen.path, ...chosen.imports, ...importersOf.get(chosen.path)])
  const dot = path => {
    const marks = [
      stateOf(fileAt.get(path)),
      cycleOf.has(path) && 'cyclic',
      related?.has(path) === false && 'unrelated',
    ]
    const classes = ['dot', ...marks].filter(Boolean).join(' ')
    const isChosen = path === chosen?.path
    return element('a', { href: address('graph', path), class: classes, title: path, 'aria-current': isChosen })
  }
  const band = (paths, index) =>
    element('div', { class: 'band' }, `Step ${index + 1}`, element('div', { class: 'dots' }, paths.map(dot)))
  const meanings = { clean: 'no gap', gaps: 'gaps', errors: 'errors', ejected: 'ejected', cyclic: 'in a cycle' }
  const key = ([mark, meaning]) => element('span', {}, element('span', { class: `dot ${mark}` }), meaning)
  return [
    element('h2', {}, 'All files, leaves first'),
    element('p', { class: 'legend faint' }, Object.entries(meanings).map(key)),
    element('div', {}, report.order.map(band)),
  ]
}

export function graph() {
  return withPicker('graph', file => [...(file ? neighbours(file) : []), ...fileMap(file)])
}
