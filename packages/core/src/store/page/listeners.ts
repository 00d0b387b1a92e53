import { builtin } from '../../dom/builtin'

/** Event listeners and timers that end together. */
export interface Listeners {
  /** Adding the same listener to the same target again does nothing. */
  on(target: EventTarget, type: string, listener: (event: never) => void, capture?: boolean): void
  later(task: () => void): void
  stop(): void
}

export function createListeners(): Listeners {
  const added: [EventTarget, string, EventListener, boolean][] = []
  const timers = new Set<ReturnType<typeof setTimeout>>()
  // Some windows have their methods as own properties, and nothing can shadow those.
  const method = <Name extends keyof EventTarget>(target: EventTarget, name: Name): EventTarget[Name] =>
    builtin(target, name) ?? (target[name].bind(target) as EventTarget[Name])
  return {
    on(target, type, listener, capture = false) {
      const entry: (typeof added)[number] = [target, type, listener as EventListener, capture]
      if (added.some((other) => other.every((part, index) => part === entry[index]))) return
      added.push(entry)
      method(target, 'addEventListener')(type, entry[2], capture)
    },
    later(task) {
      const timer = setTimeout(() => {
        timers.delete(timer)
        task()
      })
      timers.add(timer)
    },
    stop() {
      for (const [target, ...rest] of added.splice(0)) method(target, 'removeEventListener')(...rest)
      timers.forEach(clearTimeout)
      timers.clear()
    },
  }
}
