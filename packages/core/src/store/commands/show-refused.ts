import { getOwn } from '../../paths/access'
import { toKey, type Path } from '../../paths/parse-name'
import { fieldShape } from '../../shapes/shape'
import { copy, isBranch } from '../../values/copy'
import { BIGINT, DATE, parseText } from '../../values/value-types'
import { mergeRecord } from '../model/merge-record'
import type { Model } from '../model/model'
import type { Page } from '../page/page'
import { showMerged } from './set-initial'

/** What was sent, over the record. A row gets the keys that have no control from the row with its id. */
function overlay(model: Model, base: unknown, sent: unknown, path: Path): unknown {
  if (typeof sent === 'string' && sent) {
    // On its way here, as JSON, the payload may have lost these types.
    const type = fieldShape(model.shapesAt(path))?.type
    return ((type === DATE || type === BIGINT) && parseText(sent, type)) || sent
  }
  if (!isBranch(sent) || path.length > 32) return sent === undefined ? base : sent
  if (Array.isArray(sent)) {
    const idOf = (row: unknown): string | undefined => (model.idOf(row) as string | undefined)?.toString()
    const known = new Map((Array.isArray(base) ? base : []).map((row: unknown) => [idOf(row), row]))
    known.delete(undefined)
    return sent.map((row, index) => overlay(model, known.get(idOf(row)), row, [...path, index]))
  }
  const entries = Object.keys(sent).map((key) => [
    key,
    overlay(model, getOwn(base, key), sent[key], [...path, toKey(key)]),
  ])
  return { ...(isBranch(base) && base), ...Object.fromEntries(entries) }
}

/** Shows the payload of a submit that a server refused, wherever the user has not typed since. */
export function showRefused(page: Page, payload: object): void {
  const { model } = page
  const base = model.baseline.values
  const theirs = overlay(model, base, copy({ ...payload }), [])
  if (!page.roots.length) model.baseline.noteRefused(payload)
  showMerged(page, mergeRecord(model, { base, mine: model.payload.read(), theirs }))
}
