// The sprites that an application draws on a chart, besides its series.
import { toList } from '../../class/plain'
import { Changes } from '../../components/Changes'
import type { Foreign, Options } from '../../types'

class Sprite {
  readonly attr: Options = {}

  constructor(
    public surface: Surface,
    given: Options,
  ) {
    this.setAttributes(given)
  }

  setAttributes(attributes: Options): void {
    Object.assign(this.attr, attributes)
    this.surface.renderFrame()
  }

  setText(text: string): void {
    this.setAttributes({ text })
  }

  show(): void {
    this.setAttributes({ hidden: false })
  }

  hide(): void {
    this.setAttributes({ hidden: true })
  }

  getSurface(): Surface {
    return this.surface
  }

  destroy(): void {
    this.surface.remove(this)
  }
}

export class Surface {
  private sprites: Sprite[] = []
  private isDue = false
  readonly changes = new Changes()

  constructor(readonly ownerCt: Foreign) {}

  add(given: Foreign): Foreign {
    const added = toList(given).map(each => (each instanceof Sprite ? each : new Sprite(this, each)))
    for (const sprite of added) {
      if (sprite.surface !== this) sprite.surface.remove(sprite)
      sprite.surface = this
      this.sprites.push(sprite)
    }
    this.renderFrame()
    return Array.isArray(given) ? added : added[0]
  }

  /** By id or by position. */
  get(id: string | number): Sprite | undefined {
    return this.sprites.find(sprite => sprite.attr.id === id) ?? this.sprites[id as number]
  }

  getItems(): Sprite[] {
    return this.sprites
  }

  remove(sprite: Sprite): void {
    this.sprites = this.sprites.filter(each => each !== sprite)
    this.renderFrame()
  }

  removeAll(): void {
    this.sprites = []
    this.renderFrame()
  }

  getInherited(): Options {
    return this.ownerCt.getInherited?.() ?? {}
  }

  /** Redraws after the running code, since renderers change sprites while React renders. */
  renderFrame(): void {
    if (this.isDue) return
    this.isDue = true
    queueMicrotask(() => {
      this.isDue = false
      this.changes.notify()
    })
  }
}
