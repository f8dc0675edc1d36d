import { Base } from '../class/Base'
import { builtin } from '../class/define'
import type { Foreign, Options } from '../types'

/** Runs tasks of the form `{ run, interval, scope, args, repeat, duration }` until they end or return false. */
export class TaskRunner extends Base {
  static {
    builtin(this, 'Ext.util.TaskRunner', { values: { interval: 10 } })
  }

  /** The shortest time between two runs of a task. */
  declare interval: number
  declare timers: Map<Options, number>

  construct(config?: Options | number): void {
    Object.assign(this, typeof config === 'number' ? { interval: config } : config)
    this.timers = new Map()
  }

  /** A task with methods of its own, which waits for one interval before its first run. */
  newTask(config: Options): Options {
    const restart = (interval?: number) => void this.start(Object.assign(task, interval !== undefined && { interval }))
    const task: Options = {
      fireOnStart: false,
      stopped: true,
      restart,
      start: (interval?: number) => (task.stopped ? restart(interval) : undefined),
      stop: () => void this.stop(task),
      destroy: () => void this.stop(task),
      ...config,
    }
    return task
  }

  start(task: Options): Options {
    Object.assign(task, { stopped: false, taskStartTime: Date.now(), taskRunCount: 0 })
    schedule(this, task, task.fireOnStart === false ? task.interval : 0)
    return task
  }

  stop(task: Options): Options {
    if (!task || task.stopped) return task
    task.stopped = true
    clearTimeout(this.timers.get(task))
    this.timers.delete(task)
    task.onStop?.call(task.scope ?? task, task)
    return task
  }

  stopAll(): void {
    for (const task of this.timers.keys()) this.stop(task)
  }

  destroy(): void {
    this.stopAll()
    super.destroy()
  }
}

function schedule(runner: TaskRunner, task: Options, wait: number): void {
  clearTimeout(runner.timers.get(task))
  runner.timers.set(
    task,
    setTimeout(() => run(runner, task), Math.max(wait || 0, runner.interval)),
  )
}

function run(runner: TaskRunner, task: Options): void {
  const scope = task.scope ?? task
  const count = ++task.taskRunCount
  const args = task.args && !task.addCountToArgs ? task.args : [...(task.args ?? []), count]
  let result: Foreign
  task.taskRunTime = Date.now()
  schedule(runner, task, task.interval)
  try {
    result = task.run.apply(scope, args)
  } catch (error) {
    if (!task.onError) throw error
    result = task.onError.call(scope, task, error)
  }
  if (result === false || count === task.repeat || task.duration <= Date.now() - task.taskStartTime) runner.stop(task)
}

export const TaskManager = new TaskRunner()
