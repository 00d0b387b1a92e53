import { getIn, isObject, setIn, type Container, type SetOptions } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { Emitter } from '../emitter'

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
export class LiveTree {
  /** `plain`: one plain value took the place of another, so no key or row came, went or moved. */
  readonly changed = new Emitter<[path: Path, plain: boolean]>()
  /** Counts changes. */
  version = 0
  #root: Container
  #owned = new WeakSet<object>()
  #open: Version | undefined

  constructor(root: Container) {
    this.#root = root
  }

  /** The value at a path, for a look now: it may change in place later. */
  peek(path: Path = []): unknown {
    return getIn(this.#root, path)
  }

  /** The value at a path, which will never change. */
  read(path?: Path): unknown {
    const value = this.peek(path)
    if (this.#owned.has(value as object)) this.#seal()
    return value
  }

  set(path: Path, value: unknown, isArray?: SetOptions['isArray']): void {
    const old = this.peek(path)
    if (Object.is(old, value)) return
    const replaces = old !== undefined && value !== undefined
    if (this.#open && replaces) {
      this.#open.undo = [path, old]
      this.#open = this.#open.next = {}
    } else if (this.#open) this.#seal()
    this.#root = setIn(this.#root, path, value, { owned: this.#owned, isArray }) as Container
    this.version++
    this.changed.emit(path, replaces && !isObject(old) && !isObject(value))
  }

  /** Gives the tree as it is now, whenever it is called. */
  snapshot(): () => Container {
    const version: Version = this.#owned.has(this.#root) ? (this.#open ??= {}) : { value: this.#root }
    return () => version.value ?? this.#resolve(version)
  }

  #seal(): Container {
    this.#owned = new WeakSet()
    if (this.#open) this.#open.value = this.#root
    this.#open = undefined
    return this.#root
  }

  #resolve(version: Version): Container {
    const undos: [Path, unknown][] = []
    let newest = version
    for (; !newest.value && newest.next; newest = newest.next) undos.push(newest.undo!)
    const options = { owned: new WeakSet() }
    version.value = undos.reduceRight(
      (tree, undo) => setIn(tree, ...undo, options) as Container,
      newest.value ?? this.#seal(),
    )
    version.next = undefined
    return version.value
  }
}
