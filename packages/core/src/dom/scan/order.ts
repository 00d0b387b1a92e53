import { builtin } from '../builtin'

/** Elements in document order, each once. Sorting them would take quadratic time among many siblings. */
export function inDocumentOrder<Item extends Element>(elements: Iterable<Item>): Item[] {
  const wanted = new Set<Node>(elements)
  /** For each tree, the innermost node that holds all the wanted ones. */
  const tops = new Map<Node, ParentNode>()
  for (const element of wanted) {
    const tree = element.getRootNode()
    let top = tops.get(tree) ?? (element as Item)
    while (!builtin(top, 'contains')(element)) top = builtin(top, 'parentNode')!
    tops.set(tree, top)
  }
  return [...tops.values()].flatMap((top) =>
    [top, ...builtin(top, 'querySelectorAll')('*')].filter((node): node is Item => wanted.has(node)),
  )
}
