import { builtin } from '../../class/define'
import { Template } from '../../template/Template'
import type { Foreign } from '../../types'

interface Child {
  name?: string
  template: Template
  rows: string[]
}

/** A template with child templates, `<tpl name="rows">…</tpl>`, which are filled before it is applied. */
export class MasterTemplate extends Template {
  static {
    builtin(this, 'Ext.MasterTemplate')
  }

  declare $children: Child[]

  construct(...pieces: Foreign[]): void {
    super.construct(...pieces)
    this.$children = []
    this.html = this.html.replace(/<tpl(?:\s+name="([\w-]+)")?>(.*?)<\/tpl>/gis, (_, name, text) => {
      const index = this.$children.push({ name, template: new Template(text, this.initialConfig), rows: [] }) - 1
      return `{child-${index}}`
    })
  }

  /** Adds a row to the child with this name or index, or without either, to the first. */
  add(...args: Foreign[]): this {
    const [name, values] = args.length > 1 ? args : [0, args[0]]
    const child = this.$children.find(each => each.name === name) ?? this.$children[name]
    child.rows.push(child.template.apply(values))
    return this
  }

  fill(...args: Foreign[]): this {
    const [name, rows, reset] = Array.isArray(args[0]) ? [0, ...args] : args
    if (reset) this.reset()
    for (const values of rows) this.add(name, values)
    return this
  }

  addAll(...args: Foreign[]): this {
    return this.fill(...args)
  }

  reset(): this {
    for (const child of this.$children) child.rows = []
    return this
  }

  apply(values?: Foreign): string {
    const children = this.$children.map(({ rows }, index) => [`child-${index}`, rows.join('')])
    return super.apply({ ...values, ...Object.fromEntries(children) })
  }
}
