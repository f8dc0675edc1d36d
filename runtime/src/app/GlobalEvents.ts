import { builtin, singleton } from '../class/define'
import type { Listener } from '../class/listeners'
import { Observable } from '../class/Observable'
import { DomEvent } from '../dom/DomEvent'
import { onPageResize, pageSize } from '../env/page'
import type { Foreign } from '../types'

/** The browser's events after which application code may have run. */
const ACTIVITY = ['click', 'keydown', 'keyup', 'mousedown', 'mouseup', 'focusin', 'hashchange']

class GlobalEventBus extends Observable {
  static {
    builtin(this, 'Ext.GlobalEvents', { values: { isGlobalEvents: true } })
  }

  attachListener(listener: Listener): void {
    super.attachListener(listener)
    // Adding the same function to the window again has no effect.
    if (listener.event === 'resize') onPageResize(announceResize)
    if (listener.event === 'mousedown' || listener.event === 'mouseup') {
      window.addEventListener(listener.event, announcePointer)
    }
    if (listener.event === 'onlinechange') {
      for (const type of ['online', 'offline']) window.addEventListener(type, announceConnection)
    }
    if (listener.event === 'idle') {
      for (const type of ACTIVITY) window.addEventListener(type, announceIdle, true)
      announceIdle()
    }
  }
}

/** The events of the application as a whole, which `Ext.on` and `Ext.fireEvent` use. */
export const GlobalEvents = /* @__PURE__ */ singleton(GlobalEventBus)

function announceResize(): void {
  GlobalEvents.fireEvent('resize', pageSize().width, pageSize().height)
}

function announcePointer(event: Event): void {
  GlobalEvents.fireEvent(event.type, new DomEvent(event))
}

function announceConnection(): void {
  GlobalEvents.fireEvent('onlinechange', navigator.onLine)
}

function announceIdle(): void {
  setTimeout(() => GlobalEvents.fireEvent('idle'))
}

export function onGlobalEvent(...args: Parameters<Observable['on']>): Foreign {
  return GlobalEvents.on(...args)
}

export function offGlobalEvent(...args: Parameters<Observable['un']>): Foreign {
  return GlobalEvents.un(...args)
}

export function fireGlobalEvent(event: string, ...args: unknown[]): boolean {
  return GlobalEvents.fireEvent(event, ...args)
}
