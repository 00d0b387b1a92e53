import { copy } from '../../values/copy'
import { equal } from '../../values/equal'
import type { Page } from '../page/page'
import { reset } from './reset'
import { setInitial } from './set-initial'

/** What a binding calls when its `initial` or its `key` option changes. */
export interface RecordFollower {
  onInitial: (values: object | null | undefined) => void
  /** `values` is what `initial` has now. Without them, the baseline stays. */
  onKey: (key: unknown, values: object | undefined) => void
}

export function createRecordFollower(page: Page, firstKey: unknown): RecordFollower {
  let key = copy(firstKey)
  return {
    onInitial(values) {
      if (values) page.batch.command(() => setInitial(page, values))
    },
    onKey(next, values) {
      if (equal(key, next)) return
      key = copy(next)
      page.batch.command(() => reset(page, values, true))
    },
  }
}
