import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { classByAlias } from '../../class/registry'
import { isLegacy, isModern } from '../../edition'
import type { Layout } from '../../layout/Layout'
import type { Foreign, Options } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'
import { Action } from '../Action'
import { Box } from '../Box'
import { createChild, itemList, withDefaults, withDescendants } from '../children'
import { byToolkit, mergingIfModern } from '../configs'
import { whileFlagged } from '../flags'
import { ancestorsOf } from '../query/ComponentQuery'
import { getCmp } from '../registry'
import { flushUnlessBatched } from '../rendering'

const config = {
  defaults: mergingIfModern(),
  defaultType: byToolkit('panel', 'container') as Foreign,
  autoDestroy: true,
  weighted: false,
  actions: null as Options | null,
  control: null as Options | null,
}

export interface Parent extends Configured<typeof config> {}

/** The part of a container that holds, adds and removes its children. */
export abstract class Parent extends Box {
  static {
    builtin(this as Foreign, 'Ext.mixin.Container', {
      config: { ...config, items: mergingIfModern() },
      values: { isContainer: true },
      moot: ['detachOnRemove', 'suspendLayout', 'forceLayout'],
    })
  }

  declare items: MixedCollection
  /** The classic toolkit keeps floating children apart from the others. */
  declare floatingItems?: MixedCollection
  declare layout: Foreign
  /** True during `removeAll`, when it is not worth rendering or activating a child that is about to go. */
  declare $emptying?: boolean

  abstract getLayout(): Layout

  abstract redrawItems(): void

  initItems(): void {
    if (this.items instanceof MixedCollection) return
    const given = this.items
    this.items = newItemCollection()
    this.getLayout()
    for (const [delegate, listeners] of Object.entries((isModern && this.control) || {})) {
      this.on({ ...listeners, delegate, scope: this })
    }
    if (given) this.add(itemList(given))
  }

  getItems(): Foreign {
    if (!this.$collecting) this.initItems()
    return this.items
  }

  setItems(items: Foreign): this {
    if (this.$collecting) this.items = items
    else {
      this.removeAll()
      this.add(itemList(items))
    }
    return this
  }

  applyDefaults(item: Foreign): Foreign {
    // The modern toolkit calls this name as the hook of the `defaults` config.
    if (isModern) return item
    return withDefaults(item, typeof this.defaults === 'function' ? this.defaults(item) : this.defaults)
  }

  lookupComponent(given: Foreign): Foreign {
    if (typeof given === 'string') return getCmp(given) ?? createChild(this, { html: given }, Box)
    return this.createComponent(given)
  }

  createComponent(given: Foreign, defaultType: Foreign = this.defaultType): Foreign {
    // Panel extends this class, so it can't be imported here.
    const missing = defaultType === 'panel' && !classByAlias('widget.panel')
    return createChild(this, given, missing ? 'container' : defaultType)
  }

  factoryItem(given: Foreign): Foreign {
    return this.lookupComponent(withDefaults(given, this.defaults))
  }

  prepareItems(given: Foreign): Foreign[] {
    const build = (item: Foreign): Foreign =>
      isModern ? this.factoryItem(item) : this.lookupComponent(this.applyDefaults(item))
    const resolve = (item: Foreign): Foreign =>
      (typeof item === 'string' && item.startsWith('@') && this.getAction(item.slice(1))) || item
    return itemList(given).map(resolve).map(build).filter(Boolean)
  }

  /** One of the `actions` of this container or of one above it. */
  getAction(name: string): Action | undefined {
    const owner = [this, ...ancestorsOf(this)].find(each => each.actions?.[name])
    if (owner && !owner.actions[name].isAction) {
      owner.actions = { ...owner.actions, [name]: new Action(owner.actions[name]) }
    }
    return owner?.actions[name]
  }

  /** Takes items, or an array of them, after an optional position. */
  add(...args: Foreign[]): Foreign {
    this.initItems()
    const start: number = typeof args[0] === 'number' ? args.shift() : -1
    const given = args.length === 1 ? args[0] : args
    const instanced = new Set(itemList(given))
    const added: Foreign[] = []
    // The classic toolkit builds all the items before it adds the first.
    for (const batch of isModern ? itemList(given).map(item => [item]) : [given]) {
      for (const item of this.prepareItems(batch)) {
        if (addChild(this, item, start < 0 ? Infinity : start + added.length, instanced.has(item))) added.push(item)
      }
    }
    if (added.length) childrenChanged(this)
    return Array.isArray(given) && (!isModern || given.length !== 1) ? added : added[0]
  }

  insert(index: number, item: Foreign): Foreign {
    if (!this.items?.contains?.(item)) return this.add(index, item)
    this.move(item, isModern && this.items.indexOf(item) < index ? index - 1 : index)
    return item
  }

  /** Moves a child, given by itself or by its index. */
  move(from: Foreign, index: number): Foreign {
    const item = typeof from === 'number' ? this.items.getAt(from) : from
    const before = this.items.indexOf(item)
    const after = Math.min(index, this.items.length - 1)
    if (before < 0 || before === after) return before >= 0 && item
    this.items.remove(item)
    this.items.insert(after, item)
    this.onMove(item, before, after)
    if (isModern) this.fireEvent('move', this, item, after, before)
    else this.fireEvent('childmove', this, item, before, after)
    childrenChanged(this)
    return item
  }

  moveBefore(item: Foreign, next?: Foreign): Foreign {
    const others = this.items.items.filter(each => each !== item)
    const index = next ? others.indexOf(next) : others.length
    return this.items.contains(item) ? this.move(item, index) : this.add(index, item)
  }

  moveAfter(item: Foreign, previous?: Foreign): Foreign {
    const others = this.items.items.filter(each => each !== item)
    return this.moveBefore(item, others[others.indexOf(previous) + 1])
  }

  /** `destroy` overrides `autoDestroy`. */
  remove(given: Foreign, destroy?: Foreign): Foreign {
    const item = given?.isComponent ? given : this.getComponent(given)
    if (!item || item.ownerCt !== this || this.destroyed) return undefined
    if (!isModern && this.fireEvent('beforeremove', this, item) === false) return item
    removeChild(this, item, Boolean((typeof destroy === 'object' ? destroy?.destroy : destroy) ?? this.autoDestroy))
    childrenChanged(this)
    return item
  }

  /** A modern container keeps its docked and positioned items unless `everything` is set. */
  removeAll(destroy?: boolean, everything?: boolean): Foreign[] {
    const leaving = withFloating(this).filter(item => !isModern || everything || item.isInnerItem())
    whileFlagged(this, '$emptying', () => leaving.forEach(item => this.remove(item, destroy)))
    childrenChanged(this)
    return leaving.filter(item => item.ownerCt !== this)
  }

  /** Lets go of a child that is being destroyed or added elsewhere. */
  releaseChild(item: Foreign): void {
    if (this.destroying) item.onRemoved(true)
    else this.remove(item, false)
  }

  onBeforeAdd(item: Foreign): boolean | void {
    if (item.ownerCt && item.ownerCt !== this) item.ownerCt.releaseChild(item)
  }

  /** The child is out of `items`, but still knows its owner. */
  beforeChildLeaves(_item: Foreign, _index: number): void {}

  onAdd(_item: Foreign, _position: number): void {}

  onRemove(_item: Foreign, _destroying?: boolean): void {}

  onMove(_item: Foreign, _from: number, _to: number): void {}

  onItemAdd(_item: Foreign, _index: number): void {}

  onItemRemove(_item: Foreign, _index: number, _destroying?: boolean): void {}

  /** Something has been added or removed at any depth below this container. */
  onDescendantsChanged(): void {}

  getComponent(id: Foreign): Foreign {
    if (typeof id === 'number') return childrenOf(this)[id]
    const key = id?.isComponent ? id.getItemId() : id
    const all = withFloating(this)
    return all.find(item => item === id) ?? all.find(item => item.getItemId() === key || item.id === key)
  }

  getChildByElement(given: Foreign, deep?: boolean): Foreign {
    return this.getRefItems(deep).findLast(item => item.$node?.contains(given?.dom ?? given)) ?? null
  }

  getRefItems(deep?: boolean): Foreign[] {
    return withDescendants(withFloating(this), deep)
  }

  contains(item: Foreign, deep?: boolean): boolean {
    return this.getRefItems(deep).includes(item)
  }

  doDestroy(): void {
    for (const item of withFloating(this)) {
      if (!isLegacy) item.onRemoved(true)
      item.destroy()
    }
    this.items?.clear?.()
    super.doDestroy()
  }
}

/** Until `initItems`, the `items` property is still the config, and there are no children. */
export function childrenOf(parent: Parent): Foreign[] {
  return parent.items instanceof MixedCollection ? parent.items.items : []
}

function withFloating(parent: Parent): Foreign[] {
  return [...childrenOf(parent), ...(parent.floatingItems ?? [])]
}

export function newItemCollection(): MixedCollection {
  return new MixedCollection(false, function (this: MixedCollection, item: Box) {
    return this.containsKey(item.getItemId()) ? item.id : item.getItemId()
  })
}

function addChild(parent: Parent, item: Foreign, wanted: number, instanced: boolean): boolean {
  if (parent.items.contains(item)) return Boolean(parent.move(item, wanted))
  const heavier = parent.weighted ? parent.items.findIndexBy(each => (each.weight ?? 0) > (item.weight ?? 0)) : -1
  const index = heavier < 0 ? Math.min(wanted, parent.items.length) : heavier
  const apart = !isModern && item.isFloating()
  if (!isModern && !apart && parent.fireEvent('beforeadd', parent, item, index) === false) return false
  if (parent.onBeforeAdd(item) === false) return false

  if (apart) {
    ;(parent.floatingItems ??= newItemCollection()).add(item)
    item.floatParent = parent
  } else {
    if (!item.isFloating()) item.leaveStage()
    parent.items.insert(index, item)
  }
  item.onAdded(parent, index, instanced)
  item.redraw()
  if (!apart) {
    parent.getLayout().onAdd(item)
    parent[isModern ? 'onItemAdd' : 'onAdd'](item, index)
  }
  if (!isModern || parent.initialized) parent.fireEvent('add', parent, item, index)
  if (parent.rendered) showIfFloating(item)
  return true
}

/** Nothing else shows a floating child, since its container's view leaves it out. */
export function showIfFloating(item: Foreign): void {
  if (item.autoShow || (isModern && item.isFloating() && !item.hidden && !item.rendered)) item.show()
}

function removeChild(parent: Parent, item: Foreign, destroy: boolean): void {
  const index = parent.items.indexOf(item)
  const going = destroy || Boolean(item.destroying)
  if (index < 0) parent.floatingItems?.remove(item)
  else parent.items.remove(item)
  item.floatParent = undefined
  parent.beforeChildLeaves(item, index)
  if (index >= 0) parent.getLayout().onRemove(item, going)
  item.onRemoved(going, index)
  if (isModern) parent.onItemRemove(item, index, going)
  else parent.onRemove(item, going)
  if (isModern) parent.fireEvent('remove', parent, item, index)
  if (destroy && !isLegacy) item.destroy()
  if (!isModern) parent.fireEvent('remove', parent, item)
  if (destroy && isLegacy) item.destroy()
  item.redraw()
}

function childrenChanged(parent: Parent): void {
  if (parent.$emptying || parent.destroyed) return
  if (parent.getLayout().relatesItems) parent.redrawItems()
  else parent.redraw()
  for (const owner of [parent, ...ancestorsOf(parent)]) owner.onDescendantsChanged?.()
  // Ext 3 shows a new child only at the next `doLayout`, and code sets it up in between.
  if (parent.rendered && !isLegacy) flushUnlessBatched()
}
