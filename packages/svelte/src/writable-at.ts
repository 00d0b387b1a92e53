import type { FormStore } from 'form-payload-kit'
import { untrack } from 'svelte'
import type { Writable } from 'svelte/store'
import { copy, equal, isBranch, recopy, setDifference } from '../../core/src/binding'

/** Svelte changes a store's value in place, so subscribers get a copy of their own, not the snapshot. */
export function writableAt(
  form: FormStore,
  path: string,
  replace: (value: unknown) => void,
): Writable<unknown> {
  let snapshot: unknown
  let lent: unknown
  /** An object that a component gave, which has to come back to it by identity. */
  let given: unknown
  /** Once that is lent, a change in place reaches the payload itself, and only this copy can tell of it. */
  let unchanged: unknown
  const lend = (value: unknown): unknown => {
    lent = recopy(value, given ?? snapshot, given ?? lent)
    if (given ?? unchanged) unchanged = copy(value)
    snapshot = value
    given = undefined
    return lent
  }
  const set = (value: unknown): void => {
    if (value === lent && isBranch(value) && form.get(path) === snapshot) {
      const before = unchanged ?? snapshot
      if (equal(before, value)) return
      // What was lent no longer matches its snapshot, and must not be reused.
      snapshot = lent = given = unchanged = undefined
      setDifference(form, path, before, value)
    } else {
      given = path && isBranch(value) ? value : undefined
      replace(value)
    }
  }
  return {
    subscribe(run) {
      const emit = (value: unknown): void => untrack(() => run(isBranch(value) ? lend(value) : value))
      emit(form.get(path))
      return form.watch(path, emit)
    },
    set,
    update: (updater) => set(updater(lend(form.get(path)))),
  }
}
