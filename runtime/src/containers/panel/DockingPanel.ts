import type { CSSProperties } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { createChild, itemList, withDescendants } from '../../components/children'
import { mergingIfModern } from '../../components/configs'
import { Container } from '../../components/Container'
import { classList, mergeStyles, parseStyle, toSpacing } from '../../components/css'
import { defineComputed } from '../../components/elements'
import { newItemCollection } from '../../components/layers/Parent'
import { ComponentQuery } from '../../components/query/ComponentQuery'
import { flushUnlessBatched } from '../../components/rendering'
import { dockOf, isLeading } from '../../components/sides'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'

const config = {
  bodyPadding: null as Foreign,
  bodyStyle: mergingIfModern(),
  bodyCls: null as Foreign,
  bodyBorder: null as boolean | null,
}

export interface DockingPanel extends Configured<typeof config> {}

/** The part of a panel that has a body, with components docked around it. */
export abstract class DockingPanel extends Container {
  static {
    builtin(this as Foreign, 'Ext.container.DockingContainer', {
      config,
      values: {
        $hasBody: true,
        dockedItems: null,
        bodyCssClass: null,
        bodyCfg: null,
        defaultDockWeights: { top: 1, left: 3, right: 5, bottom: 7 },
      },
      moot: ['bodyBorder'],
    })
    for (const name of ['body', 'bwrap']) defineComputed(this.prototype, name, self => self.getTargetEl())
  }

  declare dockedItems: Foreign
  declare defaultDockWeights: Record<string, number>
  declare body: Foreign
  declare bodyCssClass: string | null
  declare bodyCfg: Options | null

  initItems(): void {
    if (this.items instanceof MixedCollection) return
    super.initItems()
    this.initDockingItems()
  }

  initDockingItems(): void {
    if (this.dockedItems instanceof MixedCollection) return
    const given = this.dockedItems
    this.dockedItems = newItemCollection()
    if (given) this.addDocked(given)
  }

  createDocked(given: Foreign): Foreign {
    return createChild(this, given, this.defaultType === 'panel' ? 'panel' : 'container')
  }

  addDocked(given: Foreign, position?: number): Foreign[] {
    this.initDockingItems()
    const added = itemList(given).map((each, offset) => {
      const item = this.createDocked(each)
      const index = position === undefined ? this.dockedItems.length : position + offset
      item.dock = dockOf(item) ?? 'top'
      item.ownerCt?.releaseChild(item)
      this.dockedItems.insert(index, item)
      item.onAdded(this, index, item === each)
      this.onDockedAdd(item)
      this.fireEvent('dockedadd', this, item, index)
      return item
    })
    docksChanged(this)
    return added
  }

  insertDocked(position: number, given: Foreign): void {
    this.addDocked(given, position)
  }

  removeDocked(item: Foreign, destroy: boolean = this.autoDestroy): Foreign {
    if (!this.dockedItems.contains(item)) return item
    this.dockedItems.remove(item)
    item.onRemoved(destroy)
    this.onDockedRemove(item)
    if (destroy) item.destroy()
    this.fireEvent('dockedremove', this, item)
    docksChanged(this)
    return item
  }

  onDockedAdd(_item: Foreign): void {}

  onDockedRemove(_item: Foreign): void {}

  releaseChild(item: Foreign): void {
    if (!this.destroying && docksOf(this).includes(item)) this.removeDocked(item, false)
    else super.releaseChild(item)
  }

  getDockedItems(selector?: string): Foreign[] {
    const weight = (item: Foreign): number => item.weight ?? this.defaultDockWeights[item.dock]
    const all = [...Array.from(docksOf(this)).sort((a, b) => weight(a) - weight(b)), ...super.getDockedItems()]
    return selector ? ComponentQuery.query(selector, all) : all
  }

  getComponent(id: Foreign): Foreign {
    return super.getComponent(id) ?? (typeof id === 'number' ? undefined : this.getDockedComponent(id))
  }

  getRefItems(deep?: boolean): Foreign[] {
    const docked = this.getDockedItems().filter(item => docksOf(this).includes(item))
    const leads = (item: Foreign): boolean => isLeading(item.dock)
    const [before, after] = [docked.filter(leads), docked.filter(item => !leads(item))]
    return [...withDescendants(before, deep), ...super.getRefItems(deep), ...withDescendants(after, deep)]
  }

  rootStyle(): CSSProperties {
    return { ...super.rootStyle(), ...(isLegacy && { padding: undefined }) }
  }

  bodyProps(): { className: unknown[]; style: CSSProperties } {
    const { className, style } = super.bodyProps()
    const padding = toSpacing(this.bodyPadding ?? (isLegacy ? this.padding : undefined))
    return {
      className: [className, `${this.baseCls}-body`, this.bodyCls, this.bodyCssClass, this.bodyCfg?.cls],
      style: mergeStyles(style, { padding }, parseStyle(this.bodyCfg?.style), parseStyle(this.bodyStyle)),
    }
  }

  setBodyStyle(style: Foreign, value?: unknown): this {
    this.bodyStyle = { ...parseStyle(this.bodyStyle), ...parseStyle(value === undefined ? style : { [style]: value }) }
    this.redraw()
    return this
  }

  addBodyCls(names: Foreign): this {
    this.setBodyCls(classList([this.bodyCls, names]))
    return this
  }

  removeBodyCls(names: Foreign): this {
    this.setBodyCls(classList(this.bodyCls).filter(name => !classList(names).includes(name)))
    return this
  }

  doDestroy(): void {
    for (const item of [...docksOf(this)]) item.destroy()
    this.dockedItems?.clear?.()
    super.doDestroy()
  }
}

function docksOf({ dockedItems }: DockingPanel): Foreign[] {
  return dockedItems instanceof MixedCollection ? dockedItems.items : []
}

function docksChanged(panel: DockingPanel): void {
  panel.redrawItems()
  panel.bubble(owner => void owner.onDescendantsChanged?.())
  if (panel.rendered) flushUnlessBatched()
}
