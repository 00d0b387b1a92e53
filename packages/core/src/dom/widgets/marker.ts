import { builtin } from '../builtin'

/** On an element that stands for a field, whose value comes through the store. It has the field's path. */
export const MARKER = 'data-payload-field'

/** The elements that match at or below `root`. */
export function findAll(root: Node, selector: string): HTMLElement[] {
  const inside = [...builtin(root as Element, 'querySelectorAll')<HTMLElement>(selector)]
  return 'localName' in root && builtin(root as Element, 'matches')(selector)
    ? [root as HTMLElement, ...inside]
    : inside
}

/** The marked element around a node. A kit may repeat the marker further in, and then the outer one counts. */
export function markerAround(node: unknown): Element | undefined {
  const marker = (node as Partial<Element> | null)?.closest?.(`[${MARKER}]`) ?? undefined
  const outer = marker && markerAround(marker.parentElement)
  return outer && outer.getAttribute(MARKER) === marker.getAttribute(MARKER) ? outer : marker
}
