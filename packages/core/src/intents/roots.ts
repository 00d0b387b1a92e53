export type Root = Element | ShadowRoot | Document

/** How many listeners each root has, so that an outer root can leave an inner one alone. */
const listeners = new WeakMap<EventTarget, number>()

export function countListener(root: Root, change: 1 | -1): void {
  listeners.set(root, (listeners.get(root) ?? 0) + change)
}

export function isRoot(node: EventTarget): boolean {
  return !!listeners.get(node)
}

/** The matches in a root, itself included. */
export function findAll(root: Root, selector: string): Element[] {
  const inside = [...root.querySelectorAll(selector)]
  return 'matches' in root && root.matches(selector) ? [root, ...inside] : inside
}

/** Whether no nested root stands between a root and a node in it. */
export function owns(root: Root, node: Node): boolean {
  return node === root || (!isRoot(node) && owns(root, node.parentNode!))
}
