import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { copy } from '../../values/copy'
import { shortListDepth } from '../../paths/lookup'
import { isUnedited, mergeRecord } from '../model/merge-record'
import type { Model } from '../model/model'
import { isAnotherRecord } from '../model/record-id'
import { replaceValue } from '../page/fields/write-fields'
import type { Page } from '../page/page'
import { replaceWithRows } from './replace'
import { reset } from './reset'

/** Whether the rows that a path leads through are the same records in `next`. */
function staysInRecord({ payload, idOf }: Model, path: Path, next: unknown): boolean {
  return path.every((key, depth) => {
    const row = path.slice(0, depth + 1)
    const [was, is] = [payload.peek(row), getIn(next, row)].map(idOf)
    return typeof key !== 'number' || was === undefined || is === undefined || was === is
  })
}

/** `next`, with what is no edit and yet must stay: unreadable text, and a blank row that the app added. */
function withUnrecorded({ model, fields }: Page, next: unknown): unknown {
  // A row that the payload has dropped may still be on the page.
  const isExtraRow = (path: Path): boolean =>
    shortListDepth(model.baseline.values, path) >= 0 &&
    shortListDepth(next, path) >= 0 &&
    shortListDepth(model.payload.peek(), path) < 0
  return fields.all
    .filter(
      ({ path, hasUnreadableEdit }) =>
        path && (hasUnreadableEdit || isExtraRow(path)) && staysInRecord(model, path, next),
    )
    .reduce((tree, { path, value }) => setIn(tree, path!, value), next)
}

export function showMerged(page: Page, merged: unknown, before?: (next: unknown) => void): void {
  replaceWithRows(page, [], merged, false, () => {
    const next = withUnrecorded(page, merged)
    before?.(next)
    replaceValue(page, [], next)
  })
}

export function setInitial(page: Page, values: object): void {
  const { model } = page
  if (isAnotherRecord(model, values)) return reset(page, values)
  const record = copy<Container>({ ...values })
  page.learnTypes(record)
  const { values: base, sent } = model.baseline
  const merge = (mine: unknown): unknown => mergeRecord(model, { base, mine, theirs: record, sent })
  // After a stale refetch, the answer to a submit is still to come.
  const unanswered = sent && merge(sent)
  const stillSent = unanswered && !isUnedited(model, record, unanswered, []) ? unanswered : undefined
  showMerged(page, merge(model.payload.read()), (next) => model.setBaseline(record, next, stillSent))
}

/** A record that came during a submit was taken for its answer. The submit failed, so what it `sent` returns. */
export function restoreUnsaved(page: Page, base: unknown, sent: unknown): void {
  const { model } = page
  const record = model.baseline.values
  const unsaved = mergeRecord(model, { base, mine: sent, theirs: record })
  showMerged(page, mergeRecord(model, { base: record, mine: model.payload.read(), theirs: unsaved }))
}
