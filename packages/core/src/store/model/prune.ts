import { isObject } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import type { LiveTree } from './live-tree'

interface Spared {
  /** The containers that keep their gaps, and stay when they are empty. */
  untidy?(path: Path): boolean
  /** The lists that stay when they are empty. */
  empty?(path: Path): boolean
}

/** Removes values, then the containers that held nothing else. Each is tidied once, not once for each value. */
export function prune(tree: LiveTree, paths: Path[], spared: Spared = {}): void {
  function isSpent(path: Path): boolean {
    const rest = tree.peek(path)
    if (!isObject(rest) || spared.untidy?.(path)) return false
    if (!Array.isArray(rest)) return !Object.keys(rest).length
    const length = rest.findLastIndex((row) => row !== undefined) + 1
    if (length < rest.length) tree.set(path, (tree.read(path) as unknown[]).slice(0, length))
    return !length && !spared.empty?.(path)
  }

  while (paths.length) {
    const parents = new Map<string, Path>()
    for (const path of paths) {
      const parent = path.slice(0, -1)
      if (!isObject(tree.peek(parent))) continue
      tree.set(path, undefined)
      if (parent.length) parents.set(JSON.stringify(parent), parent)
    }
    paths = [...parents.values()].filter(isSpent)
  }
}
