/** A counter that React can subscribe to. */
export class Changes {
  private count = 0
  private readonly subscribers = new Set<() => void>()

  readonly version = (): number => this.count

  readonly subscribe = (notify: () => void): (() => void) => {
    this.subscribers.add(notify)
    return () => this.subscribers.delete(notify)
  }

  notify(): void {
    this.count += 1
    for (const notify of [...this.subscribers]) notify()
  }
}
