import { useState } from 'react'
import { commit, flush } from '../components/rendering'
import type { Options } from '../types'
import type { ViewRef } from './ViewRef'

/** Gives the view a ViewModel, and returns its data as React state. The view renders again when a key it reads changes. */
export function useViewModel(view: ViewRef, config: { data: Options }): Options {
  const [data, setData] = useState(config.data)
  const [read] = useState(() => new Set<string>())
  view.values.viewModel = config
  // No sooner, since the ViewModel looks for its parent when it is created.
  view.after.beforeFirstRender = () => {
    for (const key of read) {
      view.current.getViewModel().bind(`{${key}}`, (value: unknown) => {
        // Code that calls `notify` reads the bound configs on its next line.
        commit(() => setData(current => (Object.is(current[key], value) ? current : { ...current, [key]: value })))
        flush()
      })
    }
  }
  return new Proxy(data, { get: (target, key: string) => (read.add(key), target[key]) })
}
