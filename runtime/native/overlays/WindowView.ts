export { PanelView as WindowView } from '../containers/PanelView'
