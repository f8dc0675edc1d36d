import type { Foreign, Options } from '../../types'
import type { DomEvent } from '../DomEvent'
import { toNode } from '../nodes'

const dataByNode = new WeakMap<Node, Options>()
const scrollers = new WeakSet<Element>()

/** The data behind nodes, which zones use unless they find their own. */
export const DragRegistry = {
  register(element: Foreign, data: Options = {}): void {
    data.ddel = toNode(element)
    for (const node of [data.ddel, ...(data.handles ?? [])]) dataByNode.set(toNode(node), data)
  },

  unregister: (element: Foreign): void => void dataByNode.delete(toNode(element)),
  getTarget: (element: Foreign): Options | undefined => dataByNode.get(toNode(element)),
  getTargetFromEvent: (event: DomEvent): Options | undefined => dataByNode.get(event.target),

  getHandleFromEvent(event: DomEvent): Options | undefined {
    const data = dataByNode.get(event.target)
    return data?.isHandle === false && data.ddel === event.target ? undefined : data
  },
}

/** The elements that scroll when something is dragged near their edges. */
export const ScrollManager = {
  hthresh: 25,
  vthresh: 25,
  /** The pixels to scroll for each move of the pointer. */
  increment: 20,

  register(elements: Foreign): void {
    for (const element of [elements].flat()) scrollers.add(toNode(element))
  },

  unregister(elements: Foreign): void {
    for (const element of [elements].flat()) scrollers.delete(toNode(element))
  },
}

export function scrollToward({ clientX, clientY }: DomEvent): void {
  const node = document.elementsFromPoint(clientX, clientY).find(each => scrollers.has(each))
  if (!node) return
  const { left, right, top, bottom } = node.getBoundingClientRect()
  const { hthresh, vthresh, increment } = ScrollManager
  const step = (at: number, start: number, end: number, reach: number) =>
    at < start + reach ? -increment : at > end - reach ? increment : 0
  node.scrollBy(step(clientX, left, right, hthresh), step(clientY, top, bottom, vthresh))
}
