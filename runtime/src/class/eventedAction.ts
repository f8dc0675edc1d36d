import type { Options } from '../types'

/**
 * Runs `action` between `before<event>` and `<event>`. The first event's listeners can veto it, or hold it up with the
 * `pause` and `resume` of their last argument.
 */
export function runEventedAction(source: Options, event: string, args: unknown[], action: () => unknown): unknown {
  let state: 'asking' | 'paused' | 'waiting' = 'asking'
  const finish = () => action() !== false && source.fireEventArgs(event, args)
  const controller = {
    pause: () => void (state = 'paused'),
    resume() {
      const wasWaiting = state === 'waiting'
      state = 'asking'
      if (wasWaiting) finish()
    },
  }
  if (source.fireEventArgs(`before${event}`, [...args, controller]) === false) return false
  if (state === 'asking') return finish()
  state = 'waiting'
  return false
}
