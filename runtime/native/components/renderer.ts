// The React renderer that the stage runs on. Ext code needs a function view's handle at once, and React Native can't be
// flushed. The stage holds only those views, which draw nothing, so it gets a renderer of its own that can.
import { createContext, type ReactNode } from 'react'
import { Platform } from 'react-native'
import createReconciler from 'react-reconciler'
import { ConcurrentRoot, DefaultEventPriority, NoEventPriority } from 'react-reconciler/constants'
import type { Foreign } from '../types'

const nothing = (): void => {}
const hostContext = {}
let priority: number = NoEventPriority
let reconciler: Foreign

function refuse(): never {
  throw new Error('The root element of a function view has to be a component class.')
}

const host = {
  supportsMutation: true,
  supportsMicrotasks: true,
  // Two renderers may share a context if one is primary. React Native's is not, and React DOM is.
  isPrimaryRenderer: Platform.OS !== 'web',
  noTimeout: -1,
  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  createInstance: refuse,
  createTextInstance: refuse,
  getRootHostContext: () => hostContext,
  getChildHostContext: () => hostContext,
  shouldSetTextContent: () => false,
  prepareForCommit: () => null,
  resetAfterCommit: nothing,
  clearContainer: nothing,
  scheduleMicrotask: (run: () => void) => queueMicrotask(run),
  scheduleTimeout: setTimeout,
  cancelTimeout: clearTimeout,
  getCurrentUpdatePriority: () => priority,
  setCurrentUpdatePriority: (next: number) => (priority = next),
  resolveUpdatePriority: () => priority || DefaultEventPriority,
  shouldAttemptEagerTransition: () => false,
  maySuspendCommit: () => false,
}

const renderer = (): Foreign => (reconciler ??= createReconciler(host as Foreign))

export function flushSync(update: () => void): void {
  renderer().flushSyncFromReconciler(update)
}

export function renderRoot(node: ReactNode): void {
  const log = (error: unknown): void => reportError(error)
  const root = renderer().createContainer({}, ConcurrentRoot, null, false, null, '', log, log, log, null)
  renderer().updateContainer(node, root, null, null)
}
