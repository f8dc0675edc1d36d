import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import type { Options } from '../../types'
import type { DrawContainer } from './DrawContainer'
import { SurfaceView } from './SpriteView'
import '../charts.css'

export function DrawView({ handle }: ViewProps<DrawContainer>): ReactNode {
  return (
    <div className="e2r-chart-plot">
      <Sprites container={handle} surfaces={['main', 'overlay']} />
    </div>
  )
}

export function Sprites({ container, surfaces }: { container: DrawContainer; surfaces: string[] }): ReactNode {
  return (
    <svg className="e2r-chart-sprites">
      <defs>
        {container.gradients?.map(gradient => (
          <Gradient key={gradient.id} gradient={gradient} />
        ))}
      </defs>
      {surfaces.map(name => (
        <SurfaceView key={name} surface={container.getSurface(name)} />
      ))}
    </svg>
  )
}

function Gradient({ gradient: { id, degrees = 0, stops } }: { gradient: Options }): ReactNode {
  // Ext's y runs upwards.
  return (
    <linearGradient id={id} gradientTransform={`rotate(${-degrees} 0.5 0.5)`}>
      {Object.entries<Options>(stops).map(([key, { offset = `${key}%`, color }]) => (
        <stop key={key} offset={offset} stopColor={color} />
      ))}
    </linearGradient>
  )
}
