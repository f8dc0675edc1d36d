import { callback } from '../../../class/callback'
import { builtin } from '../../../class/define'
import { PlainObservable } from '../../../class/Observable'
import { Json } from '../../../lang/Json'
import { Ajax } from '../../../net/Ajax'
import type { Callback, Foreign, Options } from '../../../types'
import { AsyncTreeNode, TreeNode } from './TreeNode'

/** Gets the children of Ext 3's tree nodes, from their attributes or from a server. */
export class TreeLoader extends PlainObservable {
  static {
    builtin(this, 'Ext.tree.TreeLoader', {
      values: {
        dataUrl: null,
        url: null,
        requestMethod: null,
        baseParams: null,
        baseAttrs: null,
        uiProviders: null,
        nodeParameter: 'node',
        clearOnLoad: true,
        preloadChildren: false,
        directFn: null,
        paramOrder: null,
        paramsAsHash: false,
      },
    })
  }

  declare dataUrl: string | null
  declare url: string | null
  declare requestMethod: string | null
  declare baseParams: Options
  declare baseAttrs: Options | null
  declare uiProviders: Options | null
  declare nodeParameter: string
  declare clearOnLoad: boolean
  declare preloadChildren: boolean
  declare directFn: Callback | null
  declare paramOrder: string | string[] | null
  declare paramsAsHash: boolean
  declare transId?: Foreign

  construct(config?: Options): void {
    Object.assign(this, { baseParams: {} }, config)
    super.construct()
  }

  load(node: Foreign, done?: Callback, scope?: Foreign): void {
    if (this.clearOnLoad) node.removeAll()
    if (this.doPreload(node) || !(this.directFn || this.dataUrl || this.url)) callback(done, scope ?? node, [node])
    else this.requestData(node, done, scope ?? node)
  }

  doPreload(node: Foreign): boolean {
    const { children } = node.attributes
    for (const attributes of node.childNodes.length ? [] : (children ?? [])) {
      const child = node.appendChild(this.createNode(attributes))
      if (this.preloadChildren && this.doPreload(child)) child.loaded = true
    }
    return Boolean(children)
  }

  getParams(node: Foreign): Foreign {
    const params = { ...this.baseParams, [this.nodeParameter]: node.id }
    if (!this.directFn) return params
    const order = typeof this.paramOrder === 'string' ? this.paramOrder.split(/[\s,|]+/) : this.paramOrder
    if (order) return [...(order.includes(this.nodeParameter) ? [] : [node.id]), ...order.map(name => params[name])]
    return [this.paramsAsHash ? params : node.id]
  }

  requestData(node: Foreign, done?: Callback, scope?: Foreign): void {
    if (!this.fireEvent('beforeload', this, node, done)) return callback(done, scope ?? node, [])
    const argument = { callback: done, node, scope }
    if (this.directFn) {
      const finish = (responseData: unknown, reply: Options): void =>
        this[reply.status ? 'handleResponse' : 'handleFailure']({ responseData, argument })
      return this.directFn(...this.getParams(node), finish)
    }
    this.transId = Ajax.request({
      method: this.requestMethod ?? undefined,
      url: this.dataUrl ?? this.url,
      params: this.getParams(node),
      success: (response: Options) => this.handleResponse(Object.assign(response, { argument })),
      failure: (response: Options) => this.handleFailure(Object.assign(response, { argument })),
    })
  }

  isLoading(): boolean {
    return Boolean(this.transId)
  }

  abort(): void {
    if (this.transId) Ajax.abort(this.transId)
  }

  createNode(attributes: Options): Foreign {
    for (const name in this.baseAttrs) attributes[name] ??= this.baseAttrs[name]
    attributes.loader ??= this
    if (typeof attributes.uiProvider === 'string') attributes.uiProvider = this.uiProviders?.[attributes.uiProvider]
    const isAsync = attributes.nodeType ? attributes.nodeType === 'async' : !attributes.leaf
    return isAsync ? new AsyncTreeNode(attributes) : new TreeNode(attributes)
  }

  processResponse(response: Options, node: Foreign, done?: Callback, scope?: Foreign): void {
    let children: Options[]
    try {
      children = [...(response.responseData ?? Json.decode(response.responseText))]
    } catch {
      return this.handleFailure(response)
    }
    for (const attributes of children) node.appendChild(this.createNode(attributes))
    callback(done, scope ?? node, [node])
  }

  handleResponse(response: Options): void {
    const { node, callback: done, scope } = response.argument
    this.transId = undefined
    this.processResponse(response, node, done, scope)
    this.fireEvent('load', this, node, response)
  }

  handleFailure(response: Options): void {
    const { node, callback: done, scope } = response.argument
    this.transId = undefined
    this.fireEvent('loadexception', this, node, response)
    callback(done, scope ?? node, [node])
  }
}
