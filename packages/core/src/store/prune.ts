import { isObject, type Container } from '../paths/access'
import type { Path } from '../paths/parse-name'
import { keyOf, type Context } from './context'

interface Pruning {
  peek(path: Path): unknown
  remove(path: Path): void
  /** Tidies a container that lost values, and says whether it is to go too. */
  tidy(path: Path, rest: Container): boolean
}

/** Removes values, then the containers that held nothing else. Each is tidied once, not once for each value. */
export function prune(context: Context, paths: Path[], pruning: Pruning): void {
  while (paths.length) {
    const parents = new Map<string, Path>()
    for (const path of paths) {
      const parent = path.slice(0, -1)
      if (!isObject(pruning.peek(parent))) continue
      pruning.remove(path)
      if (parent.length) parents.set(keyOf(context, parent), parent)
    }
    paths = [...parents.values()].filter((parent) => {
      const rest = pruning.peek(parent)
      return isObject(rest) && pruning.tidy(parent, rest)
    })
  }
}
