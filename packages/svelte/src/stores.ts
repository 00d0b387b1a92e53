import { untrack } from 'svelte'
import type { Readable } from 'svelte/store'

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
