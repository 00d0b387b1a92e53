import type { Field } from '../../dom/scan/control'
import { scan, type Layout } from '../../dom/scan/scan'
import { pathOf } from '../../paths/name-tree'
import type { Path } from '../../paths/parse-name'
import { startsWith } from '../../paths/path'
import type { Context } from '../context'

// A row that the app removed may stay for its exit animation. The sign of it is that it keeps its names
// while another row is renumbered onto them.
const lingering = new WeakMap<Element, string>()

/** What changes if the row is taken back: it is renumbered after all, or Svelte lifts its `inert`. */
function standingOf(element: Element): string {
  const named = [element, element.closest('fieldset[name]')]
  return [...named.map((node) => node?.getAttribute('name')), !element.closest('[inert]')].join()
}

function lingers(element: Element): boolean {
  if (lingering.has(element) && lingering.get(element) !== standingOf(element)) lingering.delete(element)
  return lingering.has(element)
}

/** The row around a field, if the field holds both its old controls and those of another row. */
function contestedRow(context: Context, field: Field): Path | undefined {
  const named = pathOf(field)
  const depths = field.members.map(({ element }) => {
    const slot = context.byElement.get(element)
    if (!slot?.path || slot.named.length !== named.length) return undefined
    return named.findIndex((key, depth) => key !== slot.named[depth])
  })
  const depth = depths.find((at) => at !== undefined && typeof named[at] === 'number')
  return depth !== undefined && depths.includes(-1) ? named.slice(0, depth + 1) : undefined
}

function markRows(context: Context, { fields }: Layout): void {
  const rows = fields.flatMap((field) => {
    const row = field.members.length > 1 && contestedRow(context, field)
    return row ? [row] : []
  })
  for (const field of rows.length ? fields : []) {
    const named = pathOf(field)
    if (!rows.some((row) => startsWith(named, row))) continue
    for (const { element } of field.members) {
      const slot = context.byElement.get(element)
      if (!slot?.path || !startsWith(slot.named, named)) continue
      lingering.set(element, standingOf(element))
      context.byElement.set(element, { ...slot, path: undefined })
    }
  }
}

/** Scans the store's roots, without the rows that are on their way out. */
export function scanStaying(context: Context): Layout {
  const { roots, io } = context
  const layout = scan(roots, io)
  markRows(context, layout)
  if (!layout.fields.some(({ members }) => members.some(({ element }) => lingers(element)))) return layout
  const names = new Map<Element, string>()
  for (const { members } of layout.fields)
    for (const { element, name } of members) if (!lingers(element)) names.set(element, name)
  return scan(roots, { ...io, nameOf: (element) => names.get(element) ?? null })
}
