// Real Ext JS, where the page has loaded it.
import { delayReady } from '../app/ready'
import { reportGap } from '../class/gap'
import type { Foreign, Options } from '../types'
import { confineTheme } from './theme'

export const realExt = (): Foreign => (globalThis as Options).Ext

/** The real class with this name, or with this alias if it starts with `widget.`. */
export function realClass(name: string): Foreign {
  const manager = realExt()?.ClassManager
  return name.startsWith('widget.') ? manager?.getByAlias(name) : manager?.get(name)
}

/** Lists the classes that the application has hosted. It launches once Ext JS is ready, and hears of any it lacks. */
export function bridgeManifest(names: string[]): void {
  const Ext = realExt()
  if (!Ext?.onReady) return reportGap(`Ext JS is not on the page, and is needed for ${names.join(', ')}`)
  delayReady(
    new Promise<void>(resolve =>
      Ext.onReady(() => {
        for (const name of names) if (!realClass(name)) reportGap(`the Ext JS on the page has no ${name}`)
        confineTheme()
        resolve()
      }),
    ),
  )
}
