import { getIn, setIn, type Container, type SetOptions } from '../../paths/access'
import type { Path } from '../../paths/parse-name'

/** A past state: its value, or how to get it from the next one. */
interface Version {
  value?: Container
  next?: Version
  undo?: [Path, unknown]
}

/**
 * A tree that looks immutable from outside, but copies only what somebody has seen. A keystroke in a form
 * whose payload nobody reads costs the depth of the field, not the width of the form.
 */
export interface LiveTree {
  /** Counts changes. */
  version: number
  /** The value at a path, which will never change. */
  read(path?: Path): unknown
  /** The value at a path, for a look now: it may change in place later. */
  peek(path?: Path): unknown
  set(path: Path, value: unknown, isArray?: SetOptions['isArray']): void
  /** Gives the tree as it is now, whenever it is called. */
  snapshot(): () => Container
}

export function createLiveTree(root: Container): LiveTree {
  let owned = new WeakSet<object>()
  let open: Version | undefined

  function seal(): Container {
    owned = new WeakSet()
    if (open) open.value = root
    open = undefined
    return root
  }

  function resolve(version: Version): Container {
    const undos: [Path, unknown][] = []
    let newest = version
    for (; !newest.value && newest.next; newest = newest.next) undos.push(newest.undo!)
    const options = { owned: new WeakSet() }
    version.value = undos.reduceRight(
      (tree, undo) => setIn(tree, ...undo, options) as Container,
      newest.value ?? seal(),
    )
    version.next = undefined
    return version.value
  }

  const tree: LiveTree = {
    version: 0,
    peek: (path = []) => getIn(root, path),
    read(path = []) {
      const value = getIn(root, path)
      if (owned.has(value as object)) seal()
      return value
    },
    set(path, value, isArray) {
      const old = getIn(root, path)
      if (Object.is(old, value)) return
      if (open && old !== undefined && value !== undefined) {
        open.undo = [path, old]
        open = open.next = {}
      } else if (open) seal()
      root = setIn(root, path, value, { owned, isArray }) as Container
      tree.version++
    },
    snapshot() {
      const version: Version = owned.has(root) ? (open ??= {}) : { value: root }
      return () => version.value ?? resolve(version)
    },
  }
  return tree
}
