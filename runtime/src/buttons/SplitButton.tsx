import { Button as BlueprintButton, ButtonGroup } from '@blueprintjs/core'
import { CaretDown } from '@blueprintjs/icons'
import type { ReactNode } from 'react'
import { callback } from '../class/callback'
import { builtin } from '../class/define'
import type { ViewProps } from '../components/Render'
import { DomEvent } from '../dom/DomEvent'
import type { Foreign } from '../types'
import { Button } from './Button'
import { faceProps, lookOf, menuProps } from './ButtonView'

/** A button whose arrow opens the menu, while the rest of it does something else. */
export class SplitButton extends Button {
  static {
    builtin(this, 'Ext.button.Split', {
      alternateClassName: ['Ext.SplitButton', 'Ext.Toolbar.SplitButton', 'Ext.Toolbar.MenuButton', 'Ext.MenuButton'],
      xtype: ['splitbutton', 'tbsplit'],
      values: { $view: SplitButtonView, isSplitButton: true, arrowHandler: null, arrowTooltip: null },
    })
  }

  declare arrowHandler: Foreign
  declare arrowTooltip: string | null

  setArrowHandler(arrowHandler: Foreign, scope: Foreign = this.scope): void {
    Object.assign(this, { arrowHandler, scope })
  }

  /** Only the arrow opens the menu. */
  maybeShowMenu(): void {
    this.hideMenu()
  }

  onArrowClick(event: Foreign): void {
    super.maybeShowMenu(event)
    this.fireEvent('arrowclick', this, event)
    callback(this.arrowHandler, this.scope, [this, event], 0, this)
  }
}

function SplitButtonView({ handle }: ViewProps<SplitButton>): ReactNode {
  return (
    <ButtonGroup {...handle.rootProps('e2r-split-button')} vertical={handle.arrowAlign === 'bottom'}>
      <BlueprintButton className="e2r-button" {...faceProps(handle)} />
      {handle.arrowVisible && (
        <BlueprintButton
          {...lookOf(handle)}
          {...menuProps(handle)}
          aria-label={handle.arrowTooltip ?? 'More'}
          data-qtip={handle.arrowTooltip}
          icon={<CaretDown />}
          onClick={event => handle.onArrowClick(new DomEvent(event.nativeEvent))}
        />
      )}
    </ButtonGroup>
  )
}
