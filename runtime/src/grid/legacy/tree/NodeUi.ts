import { Base } from '../../../class/Base'
import { builtin } from '../../../class/define'
import { classList } from '../../../components/css'
import type { Foreign } from '../../../types'
import type { TreeNode } from './TreeNode'

/** What Ext 3 code reaches as `node.ui`. React draws the node, so this only changes its attributes. */
export class NodeUi extends Base {
  static {
    builtin(this, 'Ext.tree.TreeNodeUI', {
      alternateClassName: 'Ext.tree.RootTreeNodeUI',
      differs: 'It does not render its node, so a subclass cannot change the markup.',
    })
  }

  declare node: TreeNode

  construct(node: TreeNode): void {
    this.node = node
  }

  getEl(): Foreign {
    return this.node.getOwnerTree()?.view.getNode(this.node)
  }

  get elNode(): Foreign {
    return this.getEl()
  }

  getTextEl(): Foreign {
    return this.getEl()?.querySelector('.x-tree-node-text')
  }

  getAnchor(): Foreign {
    return this.getTextEl()
  }

  getIconEl(): Foreign {
    return this.getEl()?.querySelector('.x-tree-icon')
  }

  isChecked(): boolean {
    return this.node.attributes.checked === true
  }

  toggleCheck(checked = !this.isChecked()): void {
    if (typeof this.node.attributes.checked !== 'boolean') return
    this.node.assign({ checked })
    this.node.fireEvent('checkchange', this.node, checked)
  }

  addClass(names: string | string[]): void {
    this.node.assign({ cls: [...new Set(classList([this.node.attributes.cls, names]))].join(' ') })
  }

  removeClass(names: string | string[]): void {
    this.node.assign({
      cls: classList(this.node.attributes.cls)
        .filter(name => !classList(names).includes(name))
        .join(' '),
    })
  }

  show(): void {
    this.node.hidden = false
    this.node.onChildrenChange()
  }

  hide(): void {
    this.node.hidden = true
    this.node.onChildrenChange()
  }
}
