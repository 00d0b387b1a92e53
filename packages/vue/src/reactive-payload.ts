import { shallowReactive, toRaw } from 'vue'
import { copy, isBranch, toKey, type Path } from '../../core/src/binding'

type Branch = Record<string | number, unknown>

export interface Mirror {
  /** Reads like a reactive object, one dependency a key. Assignments go to the store. */
  proxy: Branch
  /** Catches up with a snapshot, touching only the keys that differ. */
  follow(next: Branch): void
  /** Takes a keystroke's plain value without a snapshot, which would cost the width of the form. */
  take(path: Path, value: unknown): void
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
    current = next
    for (const key of Object.keys(next)) if (key !== '__proto__') cells[key] = childFor(key, next[key])
    for (const key of Object.keys(toRaw(cells))) {
      if (Object.hasOwn(next, key)) continue
      children.delete(key)
      delete cells[key]
    }
    if (Array.isArray(next)) cells.length = next.length
  }

  function take([key, ...rest]: Path, value: unknown): void {
    current = undefined
    if (rest.length) children.get(`${key}`)?.take(rest, value)
    else cells[key!] = value
  }

  function assign(key: string | symbol, value: unknown): boolean {
    if (typeof key === 'symbol') return false
    if (Array.isArray(cells) && key === 'length') set(path, copy(toRaw(cells).slice(0, value as number)))
    else {
      const plain = copy(value)
      const old = children.get(key)
      // The old proxy must keep what it has: a swap or a sort is about to put it somewhere else.
      children.delete(key)
      try {
        set([...path, toKey(key)], plain)
      } finally {
        // An equal or a refused value leaves it in place, where it has to go on following.
        if (old && toRaw(cells)[key] === old.proxy) children.set(key, old)
      }
    }
    return true
  }

  follow(first)
  const proxy = new Proxy(cells, {
    set: (_, key, value) => assign(key, value),
    deleteProperty: (_, key) => assign(key, undefined),
  })
  return { proxy, follow, take }
}
