import { builtin } from '../../class/define'
import { Menu } from '../../overlays/Menu'
import type { Foreign, Options } from '../../types'
import { DatePicker } from './DatePicker'

/** The keys of a date menu's config that are meant for its calendar. */
const PICKER_KEYS = `value format minDate maxDate minText maxText disabledDays disabledDaysText disabledDates
  disabledDatesText startDay showToday`.split(/\s+/)

/** A menu that holds a calendar. */
export class DateMenu extends Menu {
  static {
    builtin(this, 'Ext.menu.DatePicker', {
      alternateClassName: 'Ext.menu.DateMenu',
      xtype: 'datemenu',
      values: {
        ...Object.fromEntries(PICKER_KEYS.map(key => [key, undefined])),
        hideOnClick: true,
        pickerCfg: null,
        handler: null,
        scope: null,
      },
    })
  }

  declare picker: DatePicker

  initComponent(): void {
    const self = this as Options
    const given = PICKER_KEYS.filter(key => self[key] !== undefined).map(key => [key, self[key]])
    this.picker = new DatePicker({
      ...Object.fromEntries(given),
      handler: self.handler,
      scope: self.scope,
      ...self.pickerCfg,
    })
    this.items = [this.picker] as Foreign
    super.initComponent()
    this.relayEvents(this.picker, ['select'])
    this.on('select', () => void (self.hideOnClick && this.hideAllMenus()))
  }

  hideAllMenus(): void {
    this.hide()
    for (let owner = this.getRefOwner(); owner; owner = owner.getRefOwner())
      if (owner.isMenu && owner.isFloating()) owner.hide()
  }
}
