import { shallowReactive, toRaw } from 'vue'
import { copy, getOwn, isBranch, toKey, type Path } from '../../core/src/binding'

type Branch = Record<string | number, unknown>

export interface Mirror {
  /** Reads like a reactive object, one dependency a key. Assignments go to the store. */
  proxy: Branch
  /** Catches up with a snapshot, touching only the keys that differ. */
  follow(next: Branch): void
}

/** Mirrors the part of a payload at `path`. Associated objects are handed out as they are, never proxied. */
export function mirror(first: Branch, path: Path, set: (path: Path, value: unknown) => void): Mirror {
  const cells = shallowReactive((Array.isArray(first) ? [] : {}) as Branch)
  const children = new Map<string, Mirror>()
  let current: Branch | undefined

  function childFor(key: string, value: unknown): unknown {
    let child = children.get(key)
    if (!isBranch(value) || path.length > 32) {
      children.delete(key)
      return value
    }
    if (child && Array.isArray(child.proxy) === Array.isArray(value)) child.follow(value)
    else children.set(key, (child = mirror(value, [...path, toKey(key)], set)))
    return child.proxy
  }

  function follow(next: Branch): void {
    if (next === current) return
    const before = current
    current = next
    for (const [key, value] of Object.entries(next)) {
      const stale =
        value !== getOwn(before, key) ||
        !Object.hasOwn(toRaw(cells), key) ||
        (isBranch(value) && !children.has(key))
      if (stale && key !== '__proto__') cells[key] = childFor(key, value)
    }
    for (const key of Object.keys(before ?? {})) {
      if (Object.hasOwn(next, key)) continue
      children.delete(key)
      delete cells[key]
    }
    if (Array.isArray(next)) cells.length = next.length
  }

  function assign(key: string | symbol, value: unknown): boolean {
    if (typeof key === 'symbol') return false
    if (Array.isArray(current) && key === 'length') set(path, current.slice(0, value as number))
    else {
      const plain = copy(value)
      // The old proxy must keep what it has: a swap or a sort is about to put it somewhere else.
      children.delete(key)
      set([...path, toKey(key)], plain)
    }
    return true
  }

  follow(first)
  const proxy = new Proxy(cells, {
    set: (_, key, value) => assign(key, value),
    deleteProperty: (_, key) => assign(key, undefined),
  })
  return { proxy, follow }
}
