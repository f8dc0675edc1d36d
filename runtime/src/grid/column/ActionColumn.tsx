import type { ReactNode } from 'react'
import { callback } from '../../class/callback'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { classes } from '../../components/css'
import { Icon } from '../../components/Icon'
import { isActivationKey } from '../../dataview/itemEvents'
import { isLegacy } from '../../edition'
import { Html } from '../../template/Html'
import type { Foreign, Options } from '../../types'
import { type CellEventArgs, Column } from './Column'

/** A row of icons in each cell, each with its own handler. */
export class ActionColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Action', {
      alternateClassName: 'Ext.grid.ActionColumn',
      xtype: 'actioncolumn',
      values: {
        sortable: false,
        menuText: '<i>Actions</i>',
        stopSelection: true,
        handler: null,
        icon: null,
        iconCls: null,
        glyph: null,
        altText: '',
        getClass: null,
        getTip: null,
        isDisabled: Column.prototype.isDisabled,
        isActionDisabled: null,
        innerCls: 'e2r-actions',
      },
    })
  }

  declare $actions: Options[]
  declare stopSelection: boolean
  declare handler: Foreign
  declare origRenderer: Foreign

  initComponent(): void {
    const given = this.items ? toList<Foreign>(this.items) : [this]
    Object.assign(this, { items: null, origRenderer: this.renderer, renderer: null })
    super.initComponent()
    this.$actions = given.filter(Boolean).map(item => toAction(this, item))
    // Application code reads the actions as `column.items[n]`.
    Object.assign(this.items, this.$actions)
  }

  defaultRenderer(...args: Foreign[]): ReactNode {
    const [, , record, row, index, , view] = args
    const icons = this.$actions.map((item, n) => {
      const iconCls = ask(this, item, 'getClass', args) ?? item.iconCls ?? (this as Options).iconCls
      const isDisabled = isActionDisabled(this, item, [view, row, index, item, record])
      const tip = isDisabled ? undefined : (ask(this, item, 'getTip', args) ?? item.tooltip)
      const isHidden = (item !== this && item.hidden) || /\bx-hid(den|e-display)\b/.test(iconCls)
      if (isHidden) return null
      return (
        <span
          key={n}
          role="button"
          aria-label={item.altText || tip || item.text}
          aria-disabled={isDisabled}
          data-action={n}
          data-qtip={tip}
          className={classes(
            'e2r-action x-action-col-icon',
            `x-action-col-${n}`,
            iconCls,
            isDisabled && 'x-item-disabled',
          )}
        >
          {(item.icon || item.glyph) && <Icon icon={item.icon} glyph={item.glyph} />}
        </span>
      )
    })
    return (
      <>
        {this.origRenderer && <Html value={callback(this.origRenderer, this.scope, args, 0, this)} />}
        {icons}
      </>
    )
  }

  processEvent(type: string, ...args: CellEventArgs): boolean | void {
    const [view, cell, row, index, event, record, rowNode] = args
    const isKey = isActivationKey(type, event)
    const icon = isKey ? cell.querySelector<HTMLElement>('[data-action]') : event.target.closest('[data-action]')
    const item = this.$actions[Number(icon?.dataset.action)]
    if (item && (item.stopSelection ?? this.stopSelection)) event.stopSelection = true
    if (item && (isKey || type === 'click') && !isActionDisabled(this, item, [view, row, index, item, record])) {
      const handlerArgs = [isLegacy ? view.grid : view, row, index, item, event, record, rowNode]
      callback(item.handler ?? this.handler, item.scope ?? this.scope, handlerArgs, 0, this)
      // The handler may have removed the row, or the whole grid.
      if (view.destroyed || view.store.indexOf(record) < 0) return false
    }
    return super.processEvent(type, ...args)
  }

  enableAction(which: number | Options = 0): void {
    setActionDisabled(this, which, false)
  }

  disableAction(which: number | Options = 0): void {
    setActionDisabled(this, which, true)
  }
}

function setActionDisabled(column: ActionColumn, which: number | Options, disabled: boolean): void {
  const item = typeof which === 'number' ? column.$actions[which] : which
  item.disabled = disabled
  column.getView()?.invalidate()
}

/** An item may be an `Ext.Action` or the `@name` of one, which then drives it as it does a button. */
function toAction(column: ActionColumn, given: Foreign): Options {
  const action = typeof given === 'string' && given.startsWith('@') ? column.getAction(given.slice(1)) : given
  if (!action.isAction) return action === column ? column : { ...action }
  const setConfig = (changes: Options): void => {
    Object.assign(item, changes)
    column.getView()?.invalidate()
  }
  const item: Options = { ...action.initialConfig, setConfig }
  action.addComponent(item)
  return item
}

/** Calls one of the functions that decide an action's state, from the item or else from the column. */
function ask(column: ActionColumn, item: Options, name: string, args: unknown[]): Foreign {
  const method = item[name] ?? (column as Options)[name]
  return method === Column.prototype.isDisabled
    ? undefined
    : callback(method, item.scope ?? column.scope, args, 0, column)
}

function isActionDisabled(column: ActionColumn, item: Options, args: unknown[]): boolean {
  return Boolean(
    column.disabled ||
    item.disabled ||
    (ask(column, item, 'isActionDisabled', args) ?? ask(column, item, 'isDisabled', args)),
  )
}
