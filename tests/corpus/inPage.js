// Functions that run in the page, so they can refer to nothing outside themselves.

/** Makes the samples' random data and dates the same on both sides, in whatever order their modules load. */
export function removeChance() {
  const RealDate = Date
  let constantDraws, seed, offset
  window.rewind = (draws = 2000) => {
    constantDraws = draws
    seed = 1
    offset = RealDate.UTC(2024, 4, 15, 10) - RealDate.now()
  }
  window.rewind(1e6)
  // Code that draws until it gets a new number must still end.
  Math.random = () => (constantDraws-- > 0 ? 0.4 : (seed = (seed * 48271) % 2147483647) / 2147483647)
  const now = () => RealDate.now() + offset
  window.Date = new Proxy(RealDate, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length ? args : [now()], newTarget),
    get: (target, key) => (key === 'now' ? now : target[key]),
  })
  RealDate.prototype.constructor = window.Date
}

/**
 * The words and numbers on the page: `rendered` has all that are displayed, and `seen` those that are not scrolled
 * or clipped out of sight. Ext draws a chart's text on a canvas, so a chart counts as the one word `[chart]`.
 */
export function readWords() {
  const CHART = '.x-surface, .recharts-wrapper'
  const NOT_TEXT = `${CHART}, .x-legend, svg, script, style, textarea, option, .x-hidden-clip, .x-hidden-offsets`
  const NO_TEXT_TYPES = ['checkbox', 'radio', 'hidden', 'file', 'range', 'password']
  const rendered = new Set()
  const seen = new Set()

  const boxOf = element => (getComputedStyle(element).display === 'contents' ? boxOf(element.parentElement) : element)
  const isInSight = (element, { left, top, right, bottom }) => {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2]
    for (let outer = element; outer !== document.body; outer = outer.parentElement) {
      const { overflow, position } = getComputedStyle(outer)
      const clip = outer.getBoundingClientRect()
      // Text that is cut off with an ellipsis is still seen.
      const isOutside = left >= clip.right || right <= clip.left || y > clip.bottom || y < clip.top
      if (overflow !== 'visible' && isOutside) return false
      if (position === 'fixed') break
    }
    return x > 0 && y > 0 && left < innerWidth && y < innerHeight
  }
  const add = (element, box, words) => {
    if (box.width < 2 || box.height < 2 || !element.checkVisibility({ visibilityProperty: true })) return
    const inSight = isInSight(element, box) && element.checkVisibility({ opacityProperty: true })
    for (const word of words) (inSight ? seen : rendered).add(word)
  }
  const split = text => text.match(/\p{L}+|\d+(?:[.,:/]\d+)*/gu) ?? []

  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
  const range = document.createRange()
  for (let node; (node = walker.nextNode());) {
    if (node.previousSibling?.nodeType === Node.TEXT_NODE || node.parentElement.closest(NOT_TEXT)) continue
    let last = node
    while (last.nextSibling?.nodeType === Node.TEXT_NODE) last = last.nextSibling
    range.setStartBefore(node)
    range.setEndAfter(last)
    add(boxOf(node.parentElement), range.getBoundingClientRect(), split(node.wholeText))
  }
  for (const field of document.querySelectorAll('input, textarea, select')) {
    const text = field.selectedOptions?.[0]?.text ?? (field.value || field.placeholder || '')
    if (!NO_TEXT_TYPES.includes(field.type)) add(field, field.getBoundingClientRect(), split(text))
  }
  for (const chart of document.querySelectorAll(CHART)) add(chart, chart.getBoundingClientRect(), ['[chart]'])

  return {
    seen: [...seen],
    rendered: [...new Set([...seen, ...rendered])],
    placeholders: [...document.querySelectorAll('[data-gap]')].map(element => element.dataset.gap),
  }
}

/** The class names of the samples in Kitchen Sink's own navigation. */
export function listSamples() {
  const { Ext } = window
  const names = []
  const visit = node => {
    const view = node.get('view')?.replace(/^TouchEvents$/, 'tablet.$&')
    const name = view ? `KitchenSink.view.${view}` : Ext.ClassManager.getNameByAlias(`widget.${node.getId()}`)
    if (node.isLeaf() && name) names.push(name)
    node.childNodes.forEach(visit)
  }
  visit(Ext.create('KitchenSink.store.Navigation').getRoot())
  return [...new Set(names)].sort()
}
