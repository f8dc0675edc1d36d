import { Base } from '../class/Base'
import { createTyped, findClass } from '../class/create'
import { builtin } from '../class/define'
import { upperFirst } from '../class/plain'
import type { Foreign, Options } from '../types'
import { Color } from './draw/Color'

const PALETTE = [
  '#147eb3',
  '#29a634',
  '#d1980b',
  '#d33d17',
  '#9d3f9d',
  '#00a396',
  '#db2c6f',
  '#8eb125',
  '#946638',
  '#7961db',
]
const BASE_COLORS: Options = {
  blue: '#2d72d2',
  green: '#238551',
  purple: '#7961db',
  red: '#cd4246',
  sky: '#3fa6da',
  yellow: '#d1980b',
}
const NAMES = [
  ...Object.keys(BASE_COLORS),
  'default',
  'muted',
  'midnight',
  ...[1, 2, 3, 4, 5, 6].map(number => `category${number}`),
]

/** The colours of a chart's series. */
export class ChartTheme extends Base {
  static {
    builtin(this, 'Ext.chart.theme.Base', {
      alternateClassName: NAMES.map(name => `Ext.chart.theme.${upperFirst(name)}`),
      config: { colors: null, baseColor: null },
      moot: [
        'chart',
        'axis',
        'series',
        'legend',
        'sprites',
        'gradients',
        'useGradients',
        'seriesThemes',
        'markerThemes',
      ],
      differs: "Gives only colours. The framework's own themes use Blueprint's.",
    })
  }

  declare colors: string[] | null
  declare baseColor: string | null

  construct(given?: Options): void {
    this.initConfig(given)
  }

  getColors(): string[] {
    const base = this.baseColor && Color.fromString(this.baseColor)
    return this.colors ?? (base ? [0, 0.15, -0.12, 0.3, -0.22].map(step => String(base.createLighter(step))) : PALETTE)
  }
}

export function createTheme(given: Foreign): ChartTheme {
  if (typeof given !== 'string' || findClass(given, 'chart.theme')) return createTyped('chart.theme', given, ChartTheme)
  return new ChartTheme({ baseColor: BASE_COLORS[given.toLowerCase().replace('-gradients', '')] ?? null })
}
