/** The settings of a column that shows no field, such as the row numbers: it stays first, and the user can't alter it. */
export const FIXED_COLUMN = {
  autoLock: true,
  sortable: false,
  resizable: false,
  draggable: false,
  hideable: false,
  menuDisabled: true,
}
