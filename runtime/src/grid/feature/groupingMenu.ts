import { MenuCheckItem } from '../../overlays/MenuCheckItem'
import type { Foreign } from '../../types'
import type { GroupingFeature } from './GroupingFeature'

/** Adds the items that group a grid to its header menu. */
export function addGroupingItems(feature: GroupingFeature, menu: Foreign): void {
  const group = (): void => {
    feature.lastGrouper = menu.activeHeader.dataIndex
    feature.enable()
  }
  menu.add('-')
  const groupBy = menu.add({ itemId: 'groupMenuItem', text: feature.groupByText, handler: group })
  const toggle =
    feature.enableNoGroups &&
    menu.add({
      xtype: MenuCheckItem,
      itemId: 'groupToggleMenuItem',
      text: feature.showGroupsText,
      checked: true,
      hideOnClick: true,
      checkHandler: (_: unknown, checked: boolean) => (checked ? group() : feature.disable()),
    })
  menu.on('beforeshow', () => {
    groupBy.setDisabled(menu.activeHeader.groupable === false || !menu.activeHeader.dataIndex)
    if (toggle) toggle.setChecked(Boolean(feature.getGroupField()), true)
  })
}
