import type { ReactNode } from 'react'
import { reportGap } from '../../class/gap'
import { missingElement } from '../../dom/DomElement'
import { Html } from '../../template/Html'
import type { Foreign } from '../../types'
import type { Point } from '../alignment'
import { ancestorsOf } from '../query/ComponentQuery'
import { later } from '../rendering'
import type { Size } from './Sized'
import { Stacked } from './Stacked'

/** Answers from React Native's layout what the layers below would ask the DOM. */
export abstract class Measured extends Stacked {
  /** Where the last layout put the component, within its parent. */
  declare $box?: Size & { x: number; y: number }
  /** The input of a field. */
  declare $focusTarget?: { focus(): void; blur(): void } | null

  onLayout(box: Size & { x: number; y: number }): void {
    this.$box = box
    later(() => this.reportSize())
  }

  isLaidOut(): boolean {
    return this.isVisible(true)
  }

  getOuterSize(): Size {
    return { width: this.$box?.width ?? 0, height: this.$box?.height ?? 0 }
  }

  getPosition(): Point {
    return [this.$box?.x ?? 0, this.$box?.y ?? 0]
  }

  isVisible(deep?: boolean): boolean {
    return super.isVisible() && !(deep && ancestorsOf(this).some(owner => owner.hidden))
  }

  elementAt(_selector?: string): Foreign {
    return missingElement()
  }

  renderContent(): ReactNode {
    return <Html value={super.renderContent()} />
  }

  buildElements(): void {
    if (this.getElementConfig().children?.length) reportGap(`the \`template\` of ${this.$className} needs the DOM`)
  }

  focus(..._args: Foreign[]): Foreign {
    this.$focusTarget?.focus()
    return this
  }

  blur(): Foreign {
    this.$focusTarget?.blur()
    return this
  }
}
