import { ChevronBackward, ChevronForward, ChevronLeft, ChevronRight, Refresh } from '@blueprintjs/icons'
import { ToolbarText } from '../../containers/toolbarItems'
import { NumberField } from '../../form/inputs/NumberField'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import type { PagingToolbar } from './PagingToolbar'

const ICONS = {
  first: <ChevronBackward />,
  prev: <ChevronLeft />,
  next: <ChevronRight />,
  last: <ChevronForward />,
  refresh: <Refresh />,
}

/** The `itemId` of each item. */
export const ITEM_IDS = [...Object.keys(ICONS), 'inputItem', 'afterTextItem', 'displayItem']

/** The configs of a paging toolbar's buttons and of its page field. */
export function pagingItems(toolbar: PagingToolbar): Foreign[] {
  const button = (itemId: keyof typeof ICONS, handler: () => unknown): Options => {
    const tooltip = (toolbar as Options)[`${itemId}Text`]
    return { itemId, tooltip, ariaLabel: tooltip, icon: ICONS[itemId], disabled: itemId !== 'refresh', handler }
  }
  const specialkey = (field: Foreign, event: Foreign): void => {
    if (event.getKey() === event.ENTER && field.getValue())
      toolbar.changePage(Math.min(Math.max(1, field.getValue()), toolbar.getPageData().pageCount))
  }
  const blur = (field: Foreign): void => void field.setValue(toolbar.getPageData().currentPage)
  return [
    button('first', () => toolbar.moveFirst()),
    button('prev', () => toolbar.movePrevious()),
    '-',
    toolbar.beforePageText,
    {
      xtype: NumberField,
      itemId: 'inputItem',
      name: 'inputItem',
      ariaLabel: toolbar.beforePageText,
      width: Math.max(50, toolbar.inputItemWidth),
      hideTrigger: true,
      allowDecimals: false,
      selectOnFocus: true,
      submitValue: false,
      excludeForm: true,
      listeners: { specialkey, blur },
    },
    { xtype: ToolbarText, itemId: 'afterTextItem', text: Strings.format(toolbar.afterPageText, 1) },
    '-',
    button('next', () => toolbar.moveNext()),
    button('last', () => toolbar.moveLast()),
    '-',
    button('refresh', () => toolbar.doRefresh()),
  ]
}
