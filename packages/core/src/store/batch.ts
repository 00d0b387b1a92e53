import { Emitter } from './emitter'

/** Runs work out of a framework's sight, so that its effects do not come to depend on what we read. */
export type Untrack = <Result>(work: () => Result) => Result

/** Groups changes, so that subscribers hear of them once. */
export class Batch {
  readonly opening = new Emitter()
  /** A command is about to run, and has to come after all that has happened on the page. */
  readonly commanding = new Emitter()
  readonly closed = new Emitter()
  depth = 0
  #untrack: Untrack = (work) => work()

  hideFrom(untrack: Untrack | undefined): void {
    if (untrack) this.#untrack = untrack
  }

  run<Result>(work: () => Result): Result {
    if (!this.depth) this.opening.emit()
    return this.#untrack(() => {
      this.depth++
      try {
        return work()
      } finally {
        if (!--this.depth) this.closed.emit()
      }
    })
  }

  /** Takes in and publishes what has changed outside a batch, such as a late result. */
  flush(): void {
    this.run(() => undefined)
  }

  command<Result>(work: () => Result): Result {
    return this.run(() => {
      this.commanding.emit()
      return work()
    })
  }
}

/** Vue and Svelte render in a microtask, which the app may queue just after our command. */
export function afterRender(): Promise<void> {
  return Promise.resolve().then(() => undefined)
}

/** Waits until the framework has rendered the state that is about to be published. */
export function afterNextRender(): Promise<void> {
  return afterRender().then(afterRender)
}
