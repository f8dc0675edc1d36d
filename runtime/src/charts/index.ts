export { CategoryAxis, ChartAxis, NumericAxis, Segmenter, TimeAxis } from './axes'
export { AbstractChart, CartesianChart, ChartItemEvents, PolarChart } from './Chart'
export { ChartLegend } from './ChartLegend'
export { Color } from './draw/Color'
export { DrawContainer } from './draw/DrawContainer'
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
