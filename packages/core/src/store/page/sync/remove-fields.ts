import { isDisowned } from '../../../dom/builtin'
import type { Control } from '../../../dom/scan/control'
import { getIn } from '../../../paths/access'
import { groupByPath } from '../../../paths/group'
import { findNode, type NameNode } from '../../../paths/name-tree'
import type { Path } from '../../../paths/parse-name'
import { startsWith } from '../../../paths/path'
import { equal } from '../../../values/equal'
import { entersRow, givenAt } from '../../../paths/lookup'
import type { Model } from '../../model/model'
import { prune } from '../../model/prune'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'
import { sourceOfValue } from './field-presence'

/** Whether a command set this value so lately that the control is leaving because of it. */
function wasJustSet({ justSet, model }: Page, field: PageField, names: NameNode<unknown>): boolean {
  const path = field.path!
  // A reset puts markup defaults where the baseline is silent, and nobody gave those.
  const isDefault =
    givenAt(model.baseline.values, path) === undefined && equal(model.payload.peek(path), field.markupDefault)
  return justSet.some(
    (set) =>
      startsWith(path, set) &&
      ((!set.length && !isDefault) || findNode(names, path) || entersRow(path.slice(set.length))),
  )
}

/** To the user, a control that fades into another of its name and kind is the same field. A new row is not. */
function fadesIntoTwin(
  field: PageField,
  names: NameNode<Control>,
  remains: (path: Path) => boolean,
): boolean {
  const { path = [], controls, value, markupDefault } = field
  const isTwin =
    isDisowned(controls[0].element) && findNode(names, path)?.members?.[0]?.kind === controls[0].kind
  return isTwin && !equal(value, markupDefault) && (!entersRow(path) || remains(path.slice(0, -1)))
}

/** The outermost of the app's own rows around a path that has none of its old controls left. */
function vanishedRow(model: Model, path: Path, remains: (path: Path) => boolean): Path | undefined {
  const depth = path.findIndex((key, index) => {
    const list = path.slice(0, index)
    if (typeof key !== 'number' || remains([...list, key]) || model.lists.owns(list)) return false
    return Array.isArray(model.payload.peek(list))
  })
  return depth < 0 ? undefined : path.slice(0, depth + 1)
}

/** Takes the fields whose controls have left the page out of the payload, unless they are to be kept. */
export function removeFields(
  page: Page,
  gone: PageField[],
  staying: PageField[],
  names: NameNode<Control>,
): void {
  const { model } = page
  const { baseline, lists, keyOf } = model
  const stayingIn = groupByPath(staying, (field) => field.named)
  const remains = (path: Path): boolean => stayingIn(path).length > 0
  const keptRows = new Set<string>()
  const leaving: Path[] = []
  for (const field of gone) {
    const { path } = field
    if (!path) continue
    const toBeKept =
      page.keepsRemoved(path) || wasJustSet(page, field, names) || fadesIntoTwin(field, names, remains)
    if (sourceOfValue({ leaving: true, toBeKept }) === 'nowhere') leaving.push(path)
    else {
      page.fields.keep(field)
      keptRows.add(keyOf(vanishedRow(model, path, remains) ?? []))
    }
  }
  const owned = new WeakSet()
  const removed = leaving.map((path) => {
    const row = page.payloadWinsAt(path) ? undefined : vanishedRow(model, path, remains)
    if (!row || keptRows.has(keyOf(row))) return path
    // Where other rows remain, this one was deleted, and the next in its place is a new one.
    if (remains(row.slice(0, -1))) {
      baseline.refillFrom(row, undefined, { owned })
      baseline.noteRearranged(row.slice(0, -1))
    }
    return row
  })
  prune(model.payload, removed, {
    untidy: (path) => lists.owns(path) || lists.owns(path.slice(0, -1)),
    empty: (path) => Array.isArray(getIn(baseline.values, path)),
  })
}
