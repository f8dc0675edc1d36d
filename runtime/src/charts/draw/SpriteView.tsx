import { type ReactNode, useSyncExternalStore } from 'react'
import { Symbols, type SymbolType } from 'recharts'
import { reportGap } from '../../class/gap'
import type { Options } from '../../types'
import { fontOf, paintOf, transformOf } from './paint'
import type { Surface } from './Surface'

const ANCHORS: Options = { center: 'middle', right: 'end', end: 'end' }
const BASELINES: Options = { top: 'hanging', middle: 'central', bottom: 'text-after-edge' }
const SYMBOLS: Record<string, SymbolType> = {
  square: 'square',
  diamond: 'diamond',
  triangle: 'triangle',
  arrow: 'triangle',
  cross: 'cross',
  plus: 'cross',
}

/** Draws one of Ext's sprites. As there, it turns and scales about its own centre. */
export function SpriteView({ attributes }: { attributes: Options }): ReactNode {
  if (attributes.hidden) return null
  return (
    <g className="e2r-sprite" fill="none" {...paintOf(attributes)} transform={transformOf(attributes)}>
      {shapeOf(attributes)}
    </g>
  )
}

export function SurfaceView({ surface }: { surface: Surface }): ReactNode {
  useSyncExternalStore(surface.changes.subscribe, surface.changes.version)
  const layered = [...surface.getItems()].sort((first, second) => (first.attr.zIndex ?? 0) - (second.attr.zIndex ?? 0))
  return layered.map((sprite, index) => <SpriteView key={index} attributes={sprite.attr} />)
}

function shapeOf(attributes: Options): ReactNode {
  const {
    type = 'circle',
    x = 0,
    y = 0,
    cx = x,
    cy = y,
    width,
    height,
    radius,
    r = radius ?? attributes.size ?? 4,
  } = attributes
  switch (type) {
    case 'text':
      return <TextSprite attributes={attributes} />
    case 'circle':
      return <circle cx={cx} cy={cy} r={Math.max(0, r)} />
    case 'ellipse':
      return <ellipse cx={cx} cy={cy} rx={attributes.rx} ry={attributes.ry} />
    case 'rect': {
      // SVG has no negative sizes.
      const [across = 0, down = 0] = [width, height]
      return (
        <rect
          x={Math.min(x, x + across)}
          y={Math.min(y, y + down)}
          width={Math.abs(across)}
          height={Math.abs(down)}
          rx={radius && Math.min(radius, Math.abs(across) / 2)}
        />
      )
    }
    case 'line':
      return <line x1={attributes.fromX} y1={attributes.fromY} x2={attributes.toX} y2={attributes.toY} />
    case 'path':
      return <path d={[attributes.path].flat(2).join(' ')} />
    case 'arc': {
      const { startAngle = 0, endAngle = 0 } = attributes
      const [start, end] = [startAngle, endAngle].map(angle => [cx + r * Math.cos(angle), cy + r * Math.sin(angle)])
      return <path d={`M${start} A${r},${r} 0 ${Number(endAngle - startAngle > Math.PI)} 1 ${end}`} />
    }
    case 'image':
      return <image href={attributes.src} x={x} y={y} width={width} height={height} />
    default:
      if (type in SYMBOLS) return <Symbols type={SYMBOLS[type]} cx={cx} cy={cy} sizeType="diameter" size={r * 2} />
      reportGap(`The sprite type "${type}" was not converted`)
      return null
  }
}

function TextSprite({ attributes }: { attributes: Options }): ReactNode {
  const { x = 0, y = 0, text = '', textAlign, textBaseline } = attributes
  const placement = { textAnchor: ANCHORS[textAlign], dominantBaseline: BASELINES[textBaseline] }
  return (
    <text x={x} y={y} fill={paintOf(attributes).fill ?? 'currentColor'} style={fontOf(attributes)} {...placement}>
      {String(text)
        .split('\n')
        .map((line, index) => (
          <tspan key={index} x={x} dy={index ? '1.2em' : 0}>
            {line}
          </tspan>
        ))}
    </text>
  )
}
