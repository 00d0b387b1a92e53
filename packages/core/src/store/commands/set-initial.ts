import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { copy } from '../../values/copy'
import { shortListDepth } from '../../paths/lookup'
import { mergeRecord } from '../model/merge-record'
import type { Model } from '../model/model'
import { replaceValue } from '../page/fields/write-fields'
import type { Page } from '../page/page'
import { replaceWithRows } from './replace'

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

export function setInitial(page: Page, values: object): void {
  const { model } = page
  const record = copy<Container>({ ...values })
  page.learnTypes(record)
  const merged = mergeRecord(model, model.baseline.values, model.payload.read(), record, [])
  replaceWithRows(page, [], merged, false, () => {
    const next = withUnrecorded(page, merged)
    model.setBaseline(record, next)
    replaceValue(page, [], next)
  })
}
