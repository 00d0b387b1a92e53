import { onDestroy, untrack } from 'svelte'
import { toStore, type Readable } from 'svelte/store'
import { copy } from '../../core/src/binding'

/** An option that may change. */
export type Source<Value> = Readable<Value> | (() => Value) | Value

export function isStore<Value>(value: unknown): value is Readable<Value> {
  return typeof (value as Partial<Readable<Value>> | null | undefined)?.subscribe === 'function'
}

/**
 * A store of one part of another, which stays quiet while that part is the same. Svelte's `derived` would
 * not: it takes every object for a new one.
 */
export function select<Whole, Part>(source: Readable<Whole>, pick: (whole: Whole) => Part): Readable<Part> {
  return {
    subscribe(run) {
      let last: [Part] | undefined
      // Untracked, because the browser can fire `change` while Svelte is removing a focused control.
      return source.subscribe((whole) =>
        untrack(() => {
          const part = pick(whole)
          if (!last || !Object.is(last[0], part)) run((last = [part])[0])
        }),
      )
    },
  }
}

/** Copying reads the whole value, which makes a getter's effect follow deep changes. */
export function deeply<Value>(given: Source<Value>): Source<Value> {
  return typeof given === 'function' ? () => copy((given as () => Value)()) : given
}

/** Gives an option's value, and calls `onChange` with each later one until the component is destroyed. */
export function followSource<Value>(given: Source<Value>, onChange: (value: Value) => void): Value {
  const source = typeof given === 'function' ? toStore(given as () => Value) : given
  if (!isStore<Value>(source)) return source
  let first: [Value] | undefined
  const unsubscribe = source.subscribe((value) =>
    first ? untrack(() => onChange(value)) : (first = [value]),
  )
  try {
    onDestroy(unsubscribe)
  } catch {
    // Outside a component, the form follows the option for as long as that lives.
  }
  return first![0]
}
