import { FormPayloadError } from '../../error'
import type { Path } from '../../paths/parse-name'
import { joinKey } from '../../paths/path'
import { copy, isBranch } from '../../values/copy'
import { keyOf, type Context, type OwnedList } from '../context'
import { noteEdit } from '../page/take'
import { put } from '../put'
import type { Row } from '../types'
import { change } from './change'
import { give } from './give'
import { rearrange } from './rearrange'

/** Takes charge of a list, with one key for each of its rows. */
function own(context: Context, path: Path): OwnedList {
  const key = keyOf(context, path)
  const list = context.lists.get(key) ?? { path, keys: [] }
  context.lists.set(key, list)
  const value = context.payload.peek(path)
  const length = Array.isArray(value) ? value.length : 0
  if (list.keys.length !== length)
    list.keys = Array.from({ length }, (_, index) => list.keys[index] ?? ++context.lastKey)
  return list
}

/** The same array until the rows differ, so that a framework can skip the render. */
export function rowsOf(context: Context, path: Path): readonly Row[] {
  const list = own(context, path)
  const name = keyOf(context, path)
  const old = list.rows ?? []
  const rows = list.keys.map((key, index) => {
    const row = { key, index, name: joinKey(name, index) as Row['name'] }
    return old[index]?.key === key && old[index].name === row.name ? old[index] : row
  })
  if (rows.length !== list.rows?.length || rows.some((row, index) => row !== old[index])) list.rows = rows
  return list.rows
}

/** Applies `edit` to the list's old indexes, in which -1 stands for the new row, `value`. */
function editRows(context: Context, path: Path, edit: (order: number[]) => void, value?: unknown): void {
  const current = context.payload.peek(path)
  if (!Array.isArray(current) && current !== undefined && current !== null) {
    throw new FormPayloadError(
      'bad-value',
      `"${keyOf(context, path)}" is not a list, so it has no rows. Give it an array.`,
    )
  }
  const list = own(context, path)
  const order = list.keys.map((_, index) => index)
  edit(order)
  if (order.length === list.keys.length && order.every((from, to) => from === to)) return
  const blank = Array.isArray(current) && current.some(isBranch) ? {} : undefined
  rearrange(context, [[path, order]])
  if (order.includes(-1))
    put(context, [...path, order.indexOf(-1)], value === undefined ? blank : copy(value))
  // Boxes that share the list's name are not rendered from its rows, and have to be told.
  if (context.byKey.get(keyOf(context, path))?.field.members[0].kind === 'checkbox')
    change(context, path, context.payload.read(path))
  give(context, path)
  noteEdit(context, path)
}

function assertIndex(context: Context, path: Path, index: number, limit: number): void {
  if (Number.isInteger(index) && index >= 0 && index < limit) return
  const mend = limit ? `Use an index from 0 to ${limit - 1}.` : 'Add a row first.'
  throw new FormPayloadError('bad-value', `"${keyOf(context, path)}" has no place ${index}. ${mend}`)
}

export function insertRow(context: Context, path: Path, index: number | undefined, value: unknown): void {
  const insert = (order: number[]): void => {
    assertIndex(context, path, index ?? 0, order.length + 1)
    order.splice(index ?? order.length, 0, -1)
  }
  editRows(context, path, insert, value)
}

export function removeRow(context: Context, path: Path, index: number): void {
  editRows(context, path, (order) => {
    assertIndex(context, path, index, order.length)
    order.splice(index, 1)
  })
}

export function moveRow(context: Context, path: Path, from: number, to: number): void {
  editRows(context, path, (order) => {
    assertIndex(context, path, from, order.length)
    assertIndex(context, path, to, order.length)
    order.splice(to, 0, ...order.splice(from, 1))
  })
}
