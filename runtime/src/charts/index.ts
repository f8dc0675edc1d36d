export { CategoryAxis, ChartAxis, NumericAxis, TimeAxis } from './axes'
export { AbstractChart, CartesianChart, ChartItemEvents, PolarChart } from './Chart'
export { Color } from './draw/Color'
export {
  ChartInteraction,
  CrosshairInteraction,
  CrossZoomInteraction,
  ItemEditInteraction,
  ItemHighlightInteraction,
  PanZoomInteraction,
  RotateInteraction,
} from './interactions'
export {
  AreaSeries,
  BarSeries,
  CandlestickSeries,
  ChartSeries,
  GaugeSeries,
  LineSeries,
  PieSeries,
  RadarSeries,
  ScatterSeries,
} from './series'
export { ChartTheme } from './themes'
