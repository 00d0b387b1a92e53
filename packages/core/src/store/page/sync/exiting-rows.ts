import { addMarkers } from '../../../dom/scan/add-markers'
import type { Field } from '../../../dom/scan/control'
import { scan, type Layout } from '../../../dom/scan/scan'
import { MARKER } from '../../../dom/widgets/marker'
import { pathOf } from '../../../paths/name-tree'
import type { Path } from '../../../paths/parse-name'
import { startsWith } from '../../../paths/path'
import { PageField } from '../fields/page-field'
import type { Page } from '../page'

// A row that the app removed may stay for its exit animation. The sign of it is that it keeps its names
// while another row is renumbered onto them.
const exiting = new WeakMap<Element, string>()

/** What changes if the row is taken back: it is renumbered after all, or Svelte lifts its `inert`. */
function standingOf(element: Element): string {
  const named = [element, element.closest('fieldset[name]')]
  return [
    ...named.map((node) => node?.getAttribute('name')),
    element.getAttribute(MARKER),
    !element.closest('[inert]'),
  ].join()
}

function isExiting(element: Element): boolean {
  if (exiting.has(element) && exiting.get(element) !== standingOf(element)) exiting.delete(element)
  return exiting.has(element)
}

/** The row around a field, if the field holds both its old controls and those of another row. */
function contestedRow({ fields }: Page, node: Field): Path[] {
  const named = pathOf(node)
  const depths = node.members.map(({ element }) => {
    const field = fields.of(element)
    if (!field?.path || field.named.length !== named.length) return undefined
    return named.findIndex((key, depth) => key !== field.named[depth])
  })
  const depth = depths.find((at) => at !== undefined && typeof named[at] === 'number')
  return depth !== undefined && depths.includes(-1) ? [named.slice(0, depth + 1)] : []
}

function markExitingRows(page: Page, nodes: Field[]): void {
  const rows = nodes.flatMap((node) => (node.members.length > 1 ? contestedRow(page, node) : []))
  for (const node of rows.length ? nodes : []) {
    const named = pathOf(node)
    if (!rows.some((row) => startsWith(named, row))) continue
    for (const { element } of node.members) {
      const field = page.fields.of(element)
      if (!field?.path || !startsWith(field.named, named)) continue
      exiting.set(element, standingOf(element))
      page.fields.assign(element, new PageField(field, undefined, page.io))
    }
  }
}

/** Scans the store's roots, without the rows that are on their way out. */
export function scanWithoutExiting(page: Page): Layout {
  const { io } = page
  const roots = [...page.roots, ...page.guests]
  const layout = addMarkers(scan(roots, io), roots, io)
  markExitingRows(page, layout.fields)
  if (!layout.fields.some(({ members }) => members.some(({ element }) => isExiting(element)))) return layout
  const names = new Map<Element, string>()
  for (const { members } of layout.fields)
    for (const { element, name } of members) if (!isExiting(element)) names.set(element, name)
  const nameOf = (element: Element): string | null => names.get(element) ?? null
  return addMarkers(scan(roots, { ...io, nameOf }), roots, io, isExiting)
}
