import { builtin } from './builtin'

/** Event listeners, timers and other subscriptions that end together. */
export class Listeners {
  #added: [EventTarget, string, unknown, boolean][] = []
  readonly #stops = new Set<() => void>()

  /** Adding the same listener to the same target again does nothing. */
  on(target: EventTarget, type: string, listener: (event: never) => void, capture = false): void {
    const entry: [EventTarget, string, unknown, boolean] = [target, type, listener, capture]
    if (this.#added.some((other) => other.every((part, index) => part === entry[index]))) return
    this.#added.push(entry)
    // Some windows have their methods as own properties, and nothing can shadow those.
    const call = (name: 'addEventListener' | 'removeEventListener'): void =>
      (builtin(target, name) ?? target[name].bind(target))(type, listener as EventListener, capture)
    call('addEventListener')
    this.onStop(() => call('removeEventListener'))
  }

  later(task: () => void): void {
    const stop = (): void => clearTimeout(timer)
    const timer = setTimeout(() => {
      this.#stops.delete(stop)
      task()
    })
    this.onStop(stop)
  }

  onStop(stop: () => void): void {
    this.#stops.add(stop)
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    this.#stops.clear()
    this.#added = []
  }
}
