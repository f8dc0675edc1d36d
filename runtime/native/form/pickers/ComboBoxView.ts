export { PickerFieldView as ComboBoxView } from './PickerFieldView'
