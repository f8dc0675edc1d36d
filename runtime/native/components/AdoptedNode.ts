import { reportGap } from '../class/gap'

export function AdoptedNode(_props: { node: unknown }): null {
  reportGap('`contentEl` needs the DOM')
  return null
}
