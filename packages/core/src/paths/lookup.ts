import { getOwn } from './access'
import type { Path } from './parse-name'

/** The value that a tree gives a field. A `null` empties everything below it. */
export function givenAt(tree: unknown, path: Path): unknown {
  for (const key of path) if (tree !== null) tree = getOwn(tree, key)
  return tree
}

/** The length of the path to the first array in `tree` that has no row for `path`, or -1. */
export function shortListDepth(tree: unknown, path: Path): number {
  return path.findIndex((key) => {
    if (Array.isArray(tree) && typeof key === 'number' && key >= tree.length) return true
    tree = getOwn(tree, key)
    return false
  })
}

/** Whether a path leads into a row of some list. */
export function entersRow(path: Path): boolean {
  return path.some((key) => typeof key === 'number')
}
