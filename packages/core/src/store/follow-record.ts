import { getOwn, isObject } from '../paths/access'
import { copy } from '../values/copy'
import { equal } from '../values/equal'
import { reset } from './commands/reset'
import { setInitial } from './commands/set-initial'
import { showRefused } from './commands/show-refused'
import type { StoreParts } from './store-parts'

/** What a binding calls when one of its options `initial`, `key` and `result` changes. */
export interface RecordFollower {
  onInitial: (values: object | null | undefined) => void
  /** `values` is what `initial` has now. Without them, the baseline stays. */
  onKey: (key: unknown, values: object | undefined) => void
  onResult: (result: unknown) => void
}

export function createRecordFollower(
  { page, checks, submission }: StoreParts,
  firstKey: unknown,
): RecordFollower {
  let key = copy(firstKey)
  let lastResult: unknown
  /** Nobody has seen the form yet, so there is no typing, and a record may come after the result. */
  let isUnseen = true
  page.synced.on(() => (isUnseen = false))

  function showResult(): void {
    const [payload, errors] = ['payload', 'errors'].map((name) => getOwn(lastResult, name))
    // The store knows more of its own submit than the answer does, which has no files and no secrets.
    if (isObject(payload) && !submission.count) showRefused(page, payload)
    if (errors) checks.setErrors(errors)
  }

  return {
    onInitial(values) {
      if (!values) return
      page.batch.command(() => {
        if (!isUnseen || !getOwn(lastResult, 'payload')) return setInitial(page, values)
        reset(page, values)
        showResult()
      })
    },
    onKey(next, values) {
      if (equal(key, next)) return
      key = copy(next)
      page.batch.command(() => reset(page, values, true))
    },
    onResult(result) {
      // A getter may run again for another reason, and errors that the user has mended must not return.
      if (result === lastResult) return
      lastResult = result
      if (result) page.batch.command(showResult)
    },
  }
}
