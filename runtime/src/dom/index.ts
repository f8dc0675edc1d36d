export { CompositeElement, selectElements } from './CompositeElement'
export { DomElement, fly, getBody, getDoc, getElement, getHead, getWin, removeNode } from './DomElement'
export { DomEvent } from './DomEvent'
export { selectNodes, toNode } from './nodes'
