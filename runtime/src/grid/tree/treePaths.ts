// Finding a tree's node by its path, which may have to load the branches on the way.
import { callback } from '../../class/callback'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import type { TreePanel } from './TreePanel'

/** Reads `(options)`, `(field, separator, callback, scope)`, or Ext 3's `(attribute, callback)`. */
export function pathOptions(tree: TreePanel, args: Foreign[]): Options {
  if (args[0] && typeof args[0] === 'object') return args[0]
  const [field, separator, done, scope] = isLegacy ? [args[0], tree.pathSeparator, args[1]] : args
  return { field, separator, callback: done, scope }
}

/** Expands the nodes along a path, and gives the last one that it reaches. */
export function walkPath(
  tree: TreePanel,
  path: string,
  options: Options,
  done: (found: boolean, node: Foreign) => void,
): void {
  const root = tree.getRootNode()
  const separator = options.separator || '/'
  const isNamed = (node: Foreign, name: string): boolean =>
    String(options.field ? node.get(options.field) : node.id) === name
  const names = String(path ?? '').split(separator)
  if (!path) return done(false, null)
  if (names[0] === '' && !isNamed(root, names.splice(0, 2)[1])) return done(false, root)
  const step = (node: Foreign, [name, ...rest]: string[]): void => {
    if (name === undefined) return done(true, node)
    tree.expandNode(node, false, () => {
      const child = node.childNodes.find((each: Foreign) => isNamed(each, name))
      if (child) step(child, rest)
      else done(false, node)
    })
  }
  step(root, names)
}

export function finishPath(tree: TreePanel, options: Options, found: boolean, node: Foreign): void {
  if (found && options.select) tree.selModel.select(node)
  if (found && tree.rendered) tree.view[options.focus ? 'focusNode' : 'scrollToRecord'](node)
  callback(options.callback, options.scope ?? tree, [found, node])
}
