import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { Arrays } from '../../lang/Arrays'
import type { Options } from '../../types'
import { SIDE, Sparkline } from './Sparkline'

type Values = (number | null)[]

const thin = { vectorEffect: 'non-scaling-stroke' } as const
const present = (values: Values): number[] => values.filter(value => value !== null)

/** A bar in each value's slot, between the two heights that `spanOf` gives. */
function bars(
  values: Values,
  share: number,
  spanOf: (value: number) => [from: number, to: number, color: string],
): ReactNode {
  const slot = SIDE / values.length
  return values.map((value, n) => {
    if (value === null) return null
    const [from, to, fill] = spanOf(value)
    return (
      <rect
        key={n}
        x={n * slot}
        width={slot * share}
        y={SIDE - Math.max(from, to)}
        height={Math.max(Math.abs(to - from), 4)}
        fill={fill}
      />
    )
  })
}

export class LineSparkline extends Sparkline {
  static {
    builtin(this, 'Ext.sparkline.Line', { xtype: 'sparklineline', config: { fillColor: '#dbe7f8', lineWidth: 1 } })
  }

  drawShapes(values: Values): ReactNode {
    const { fillColor, lineWidth } = this as Options
    const scale = this.scaleOf(values)
    const points = values
      .flatMap((value, n) => (value === null ? [] : `${(n * SIDE) / (values.length - 1 || 1)},${SIDE - scale(value)}`))
      .join(' ')
    return (
      <>
        {fillColor && <polygon points={`0,${SIDE} ${points} ${SIDE},${SIDE}`} fill={fillColor} />}
        <polyline points={points} fill="none" stroke={this.lineColor} strokeWidth={lineWidth} {...thin} />
      </>
    )
  }
}

export class BarSparkline extends Sparkline {
  static {
    builtin(this, 'Ext.sparkline.Bar', {
      xtype: 'sparklinebar',
      config: { barColor: '#2d72d2', negBarColor: '#cd4246' },
      moot: ['barWidth', 'barSpacing'],
    })
  }

  drawShapes(values: Values): ReactNode {
    const { barColor, negBarColor } = this as Options
    const scale = this.scaleOf([...values, 0])
    return bars(values, 0.8, value => [scale(0), scale(value), value < 0 ? negBarColor : barColor])
  }
}

export class TriStateSparkline extends Sparkline {
  static {
    builtin(this, 'Ext.sparkline.TriState', {
      xtype: 'sparklinetristate',
      config: { posBarColor: '#32a467', negBarColor: '#cd4246', zeroBarColor: '#8f99a8' },
      moot: ['barWidth', 'barSpacing'],
    })
  }

  drawShapes(values: Values): ReactNode {
    const { posBarColor, negBarColor, zeroBarColor } = this as Options
    return bars(values, 0.8, value => [
      SIDE / 2,
      ((1 + Math.sign(value)) * SIDE) / 2,
      [negBarColor, zeroBarColor, posBarColor][1 + Math.sign(value)],
    ])
  }
}

export class DiscreteSparkline extends Sparkline {
  static {
    builtin(this, 'Ext.sparkline.Discrete', {
      xtype: 'sparklinediscrete',
      config: { thresholdColor: null, thresholdValue: 0 },
    })
  }

  drawShapes(values: Values): ReactNode {
    const { thresholdColor, thresholdValue } = this as Options
    const scale = this.scaleOf(values)
    return bars(values, 0.3, value => [
      0.7 * scale(value),
      0.7 * scale(value) + 0.3 * SIDE,
      (value < thresholdValue && thresholdColor) || this.lineColor,
    ])
  }
}

/** Its values are the target, the performance, and then the ranges. */
export class BulletSparkline extends Sparkline {
  static {
    builtin(this, 'Ext.sparkline.Bullet', {
      xtype: 'sparklinebullet',
      config: { targetColor: '#cd4246', performanceColor: '#2d72d2', rangeColors: ['#d3dafe', '#a8b6ff', '#7f94ff'] },
    })
  }

  drawShapes(values: Values): ReactNode {
    const { targetColor, performanceColor, rangeColors } = this as Options
    const scale = this.scaleOf([...values, 0])
    const [target, performance, ...ranges] = values.map(value => scale(value ?? 0))
    return (
      <>
        {ranges.map((range, n) => (
          <rect key={n} width={range} height={SIDE} fill={rangeColors[n]} />
        ))}
        <rect y={0.3 * SIDE} width={performance} height={0.4 * SIDE} fill={performanceColor} />
        <path d={`M${target} 10V90`} stroke={targetColor} strokeWidth={3} {...thin} />
      </>
    )
  }
}

export class PieSparkline extends Sparkline {
  static {
    builtin(this, 'Ext.sparkline.Pie', {
      xtype: 'sparklinepie',
      config: { sliceColors: ['#147eb3', '#d33d17', '#d1980b', '#29a634', '#9d3f9d', '#00a396'] },
      values: { $isRound: true },
    })
  }

  drawShapes(values: Values): ReactNode {
    const { sliceColors } = this as Options
    const slices = present(values)
    const sum = (count: number): number => Arrays.sum(slices.slice(0, count))
    const total = sum(slices.length)
    // A stroke as wide as the radius fills the disc, and its dashes are the slices.
    return slices.map((slice, n) => (
      <circle
        key={n}
        cx={SIDE / 2}
        cy={SIDE / 2}
        r={SIDE / 4}
        fill="none"
        stroke={sliceColors[n % sliceColors.length]}
        strokeWidth={SIDE / 2}
        pathLength={total}
        strokeDasharray={`${slice} ${total}`}
        strokeDashoffset={-sum(n)}
      />
    ))
  }
}

export class BoxSparkline extends Sparkline {
  static {
    builtin(this, 'Ext.sparkline.Box', {
      xtype: 'sparklinebox',
      config: { boxFillColor: '#dbe7f8', boxLineColor: '#404854', whiskerColor: '#404854', medianColor: '#cd4246' },
    })
  }

  drawShapes(values: Values): ReactNode {
    const { boxFillColor, boxLineColor, whiskerColor, medianColor } = this as Options
    const sorted = present(values).sort((first, second) => first - second)
    const scale = this.scaleOf(sorted)
    const [least, lower, median, upper, most] = [0, 1, 2, 3, 4].map(n =>
      scale(sorted[Math.round((n * (sorted.length - 1)) / 4)] ?? 0),
    )
    return (
      <>
        <path d={`M${least} 25V75M${least} 50H${most}M${most} 25V75`} stroke={whiskerColor} {...thin} />
        <rect x={lower} y={10} width={upper - lower} height={80} fill={boxFillColor} stroke={boxLineColor} {...thin} />
        <path d={`M${median} 10V90`} stroke={medianColor} {...thin} />
      </>
    )
  }
}
