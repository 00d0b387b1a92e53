import { groupByPath } from '../../../paths/group'
import type { Path } from '../../../paths/parse-name'
import { startsWith } from '../../../paths/path'
import type { Reorder } from '../../model/row-move'
import type { PageField } from '../fields/page-field'
import type { Page } from '../page'

/** The old index for each new one, or `undefined` when the renames do not look like rows that moved. */
function orderOf(
  page: Page,
  list: Path,
  moves: Map<number, number>,
  inList: PageField[],
  staying: Set<PageField>,
): number[] | undefined {
  const rows = page.model.payload.peek(list)
  if (!Array.isArray(rows)) return undefined
  const onPage = new Map<unknown, boolean>()
  for (const field of inList) {
    const row = field.path![list.length]
    onPage.set(row, !!onPage.get(row) || staying.has(field))
  }
  const order: (number | undefined)[] = []
  for (let from = 0; from < rows.length; from++) {
    if (onPage.get(from) === false || (rows[from] === undefined && !onPage.has(from))) continue
    const to = moves.get(from) ?? from
    // A pager reuses its controls for rows that have values of their own.
    if (order[to] !== undefined || to > rows.length + page.fields.all.length) return undefined
    order[to] = from
  }
  return Array.from(order, (from) => from ?? -1)
}

/** Where the app has renumbered rows itself, moves the payload's rows the same way, outer lists first. */
export function inferMoves(page: Page, staying: Set<PageField>): void {
  const { model, fields } = page
  const renamed = [...staying].filter(
    ({ path, named }) =>
      path?.length === named.length && !startsWith(path, named) && !page.payloadWinsAt(path),
  )
  for (let depth = 1; renamed.some(({ named }) => depth < named.length); depth++) {
    const lists = new Map<string, [Path, Map<number, number>]>()
    for (const { path = [], named } of renamed) {
      const [list, from, to] = [named.slice(0, depth), path[depth], named[depth]]
      if (typeof from !== 'number' || typeof to !== 'number' || from === to || !startsWith(path, list))
        continue
      const key = model.keyOf(list)
      if (!lists.has(key)) lists.set(key, [list, new Map<number, number>()])
      lists.get(key)![1].set(from, to)
    }
    const fieldsIn = groupByPath(fields.all, (field) => field.path)
    const reorders = [...lists.values()].flatMap(([list, moves]): Reorder[] => {
      const order = orderOf(page, list, moves, fieldsIn(list), staying)
      return order ? [[list, order]] : []
    })
    model.moveRows(reorders, true)
  }
}
