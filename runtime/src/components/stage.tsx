// The runtime's own React root. It holds whatever has no parent component: viewports, windows, and function views.
import { type ComponentType, Fragment, memo, type ReactNode, useSyncExternalStore } from 'react'
import { Provider } from 'react-redux'
import { reduxStore } from '../data/redux'
import { Changes } from './Changes'
import { renderRoot } from './renderer'
import { commit } from './rendering'

/** Entries are kept in groups, so that adding one doesn't make React visit all the others. */
const GROUP_SIZE = 64

type Group = ReadonlyMap<number, ReactNode>

let groups: readonly Group[] = []
let nextKey = 0
let started = false
let Providers: ComponentType<{ children: ReactNode }> = Fragment
const changes = new Changes()

export interface StageEntry {
  update(node: ReactNode): void
  remove(): void
}

/** Wraps everything that the runtime renders in context providers of your own. Call it before anything is shown. */
export function setProviders(providers: ComponentType<{ children: ReactNode }>): void {
  Providers = providers
}

export function addToStage(node: ReactNode): StageEntry {
  const key = nextKey++
  if (!started) {
    started = true
    commit(() =>
      renderRoot(
        <StageProviders>
          <Groups />
        </StageProviders>,
      ),
    )
  }
  write(key, node)
  return { update: next => write(key, next), remove: () => write(key, undefined) }
}

function write(key: number, node: ReactNode): void {
  const index = Math.floor(key / GROUP_SIZE)
  const group = new Map(groups[index])
  if (node === undefined) group.delete(key)
  else group.set(key, node)
  groups = Object.assign([...groups], { [index]: group })
  changes.notify()
}

const Entries = memo(function Entries({ group }: { group: Group }): ReactNode {
  return [...group].map(([key, node]) => <Fragment key={key}>{node}</Fragment>)
})

function Groups(): ReactNode {
  const current = useSyncExternalStore(changes.subscribe, () => groups)
  return current.map((group, index) => group.size > 0 && <Entries key={index} group={group} />)
}

/** The contexts of everything that the runtime renders. */
export function StageProviders({ children }: { children: ReactNode }): ReactNode {
  return (
    <Provider store={reduxStore}>
      <Providers>{children}</Providers>
    </Provider>
  )
}
