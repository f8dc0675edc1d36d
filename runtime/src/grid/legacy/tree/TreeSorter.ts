import { Base } from '../../../class/Base'
import { builtin } from '../../../class/define'
import type { Foreign, Options } from '../../../types'

/** Keeps the children of each node of an Ext 3 tree in order. */
export class TreeSorter extends Base {
  static {
    builtin(this, 'Ext.tree.TreeSorter', {
      values: {
        property: 'text',
        dir: 'asc',
        folderSort: false,
        leafAttr: 'leaf',
        caseSensitive: false,
        sortType: null,
      },
    })
  }

  construct(tree: Foreign, config?: Options): void {
    Object.assign(this, config)
    const resort = (_tree: unknown, parent: Foreign): void => this.doSort(parent)
    tree.on({
      append: resort,
      insert: resort,
      beforeexpandnode: (node: Foreign) => this.doSort(node),
      textchange: (node: Foreign) => this.doSort(node.parentNode),
    })
  }

  doSort(node: Foreign): void {
    const { property, dir, folderSort, leafAttr, caseSensitive, sortType } = this as Options
    const keyOf = (child: Foreign): Foreign => {
      const value = child.attributes[property]
      return sortType ? sortType(child) : caseSensitive || typeof value !== 'string' ? value : value.toUpperCase()
    }
    const rank = (child: Foreign): number => Number(Boolean(folderSort && child.attributes[leafAttr]))
    const sign = dir.toLowerCase() === 'desc' ? -1 : 1
    node?.sort(
      (a: Foreign, b: Foreign) =>
        rank(a) - rank(b) || sign * (Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b))),
    )
  }
}
