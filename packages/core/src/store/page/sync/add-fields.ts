import { getIn } from '../../../paths/access'
import type { Path } from '../../../paths/parse-name'
import { entersRow, givenAt } from '../../../paths/lookup'
import { cloneAsReset, FILLED, wasEdited, wasUsed } from '../../../dom/read/markup-default'
import { blankLike } from '../../../values/kinds'
import { warnOfUnknownNames } from '../errors/mistakes'
import { sameReadout, type PageField, type Readout } from '../fields/page-field'
import type { Writes } from '../fields/write-fields'
import type { Page } from '../page'
import { isAsDetached } from './detached-fields'
import { sourceOfValue } from './field-presence'

/** How a field would read after a native reset, or `undefined` when it reads so now. */
function readMarkupDefault(field: PageField): Readout | undefined {
  const clone = cloneAsReset(field.node)
  const markup = clone && field.read(clone)
  return markup && !sameReadout(markup, field.readout) ? markup : undefined
}

/** How a field would read, had the server not filled it. */
function unfilled({ controls: [{ kind }], readout: { value } }: PageField): unknown {
  if (kind === 'checkbox' && typeof value === 'boolean') return false
  return kind === 'text' || Array.isArray(value) ? blankLike(value) : null
}

/** A row that returns brings back the keys that have no control, such as its id. */
function refillRow(page: Page, field: PageField, path: Path): void {
  const { payload, baseline } = page.model
  const depth = path.findIndex(
    (key, index) => typeof key === 'number' && payload.peek(path.slice(0, index + 1)) === undefined,
  )
  const row = path.slice(0, depth + 1)
  if (depth >= 0) payload.set(row, getIn(baseline.refill, row), page.arraysAround(field))
}

function addField(page: Page, field: PageField, path: Path, attaching: boolean, writes: Writes): void {
  const { model, fields } = page
  // A new row's default radio loses its tick if an old row passes through its name.
  const unticked = !attaching && field.controls[0].kind === 'radio' && !field.picked
  const markup = attaching || unticked ? readMarkupDefault(field) : undefined
  const fromEarlierStore = attaching && isAsDetached(field)
  // A store that has no record takes the page as it finds it.
  const showsLeftover = !!markup && (unticked || (fromEarlierStore && !!page.options.initial))
  const found = markup && (showsLeftover || wasUsed(field.node)) ? markup : field.readout
  const filled = field.controls[0].element.getAttribute(FILLED)
  const kept = fields.kept.get(field.key)
  if (kept?.edit) field.noteEdit(kept.edit.before, kept.edit.after)
  field.defaultTo(kept?.markupDefault ?? (filled === null ? found.value : unfilled(field)))
  // Svelte empties a textarea's default as it hydrates, so one that the user has emptied shows no difference.
  const differs =
    !!markup ||
    filled === 'unticked' ||
    (filled !== null && field.controls[0].type === 'textarea' && wasEdited(field.node))
  fields.unkeep(field.key)

  const payload = givenAt(model.payload.peek(), path)
  const baseline = givenAt(model.baseline.refill, path)
  const given = payload === undefined ? baseline : payload
  const source = sourceOfValue({
    typedEarly: attaching && differs && !fromEarlierStore && (given === undefined || !field.shows(given)),
    inPayload: payload !== undefined,
    inBaseline: baseline !== undefined,
    showsLeftover,
  })
  const value = source === 'control' ? field.readout.value : source === 'markup' ? markup!.value : given
  if (payload === undefined) refillRow(page, field, path)
  if (source !== 'payload') page.setValue(field, value)
  if (source !== 'control') writes.set(field, value)
}

/** Brings fields that appear or return into the payload, and adds to `writes` those with a value to show. */
export function addFields(page: Page, added: PageField[], attaching: boolean, writes: Writes): void {
  const { payload, baseline, lists } = page.model
  warnOfUnknownNames(page.model, added)
  const owned = new WeakSet()
  const before = payload.read()
  const isOwnedRows = (list: Path): boolean => lists.owns(list) && Array.isArray(getIn(before, list))
  for (const field of added) {
    const { path } = field
    if (!path) continue
    addField(page, field, path, attaching, writes)
    // Rows that are written in the markup are part of the baseline, so that removing one is a change.
    const isExtraRow = attaching && entersRow(path) && givenAt(baseline.values, path) === undefined
    if (isExtraRow && !path.some((_, depth) => isOwnedRows(path.slice(0, depth))))
      baseline.extend(path, field.markupDefault, { owned, isArray: page.arraysAround(field) })
  }
}
