import { FormPayloadError } from '../../error'
import type { Path } from '../../paths/parse-name'
import { copy, isBranch } from '../../values/copy'
import { replaceValue } from '../page/fields/write-fields'
import type { Page } from '../page/page'
import { protectUntilRender } from '../page/sync/sync-page'

/** Changes a list's old indexes, in which -1 stands for a new row. `check` throws on a place that is not there. */
type OrderEdit = (order: number[], check: (index: number, spare?: number) => number) => void

function editRows(page: Page, path: Path, edit: OrderEdit, newRow?: unknown): void {
  const { model } = page
  const key = model.keyOf(path)
  const current = model.payload.peek(path) ?? []
  if (!Array.isArray(current))
    throw new FormPayloadError('bad-value', `"${key}" is not a list, so it has no rows. Give it an array.`)
  const order = model.lists.rows(path).map(({ index }) => index)
  edit(order, (index, spare = 0) => {
    const limit = current.length + spare
    if (Number.isInteger(index) && index >= 0 && index < limit) return index
    const mend = limit ? `Use an index from 0 to ${limit - 1}.` : 'Add a row first.'
    throw new FormPayloadError('bad-value', `"${key}" has no place ${index}. ${mend}`)
  })
  if (order.length === current.length && order.every((from, to) => from === to)) return
  const blank = current.some(isBranch) ? {} : undefined
  model.moveRows([[path, order]], true)
  if (order.includes(-1))
    model.payload.set([...path, order.indexOf(-1)], newRow === undefined ? blank : copy(newRow))
  // Boxes that share the list's name are not rendered from its rows, and have to be told.
  if (page.fields.byKey.get(key)?.controls[0].kind === 'checkbox')
    replaceValue(page, path, model.payload.read(path))
  protectUntilRender(page, path)
  model.noteEdit(path)
}

export function insertRow(page: Page, path: Path, index: number | undefined, value: unknown): void {
  editRows(page, path, (order, check) => order.splice(check(index ?? order.length, 1), 0, -1), value)
}

export function removeRow(page: Page, path: Path, index: number): void {
  editRows(page, path, (order, check) => order.splice(check(index), 1))
}

export function moveRow(page: Page, path: Path, from: number, to: number): void {
  editRows(page, path, (order, check) => {
    const row = order.splice(check(from), 1)
    order.splice(check(to), 0, ...row)
  })
}
