import { getOwn, setIn, type Container } from '../paths/access'
import { toKey, type Path } from '../paths/parse-name'
import { shallowCopy } from '../shallow-copy'
import { copy, isBranch } from '../values/copy'
import { equal } from '../values/equal'
import { views } from '../values/identity'
import { matchRows } from '../values/match-rows'
import { followBriefly } from './follow-briefly'

/** A part of the payload as a framework's reactive object. Associated objects are never proxied. */
export interface Mirror {
  /** Has one dependency a key. Assignments to it go to `write`. */
  proxy: Container
  /** Leads to the store, for as long as this part is in the payload. */
  write(path: Path, value: unknown): void
  children: Map<string, Mirror>
  value(): Container
  /** Catches up with a snapshot, touching only the keys that differ. */
  follow(next: Container): void
  /** Follows a keystroke's plain value without a snapshot, which would cost the width of the form. */
  setPlain(path: Path, value: unknown): void
}

const LIST_EDITS = new Set<unknown>(['pop', 'shift', 'unshift', 'splice', 'sort', 'reverse'])

/** Sends assignments to `write`. A list's edit is one write, in which the store can see where each row went. */
function writingTo(raw: Container, write: (value: unknown, key?: string) => void): ProxyHandler<Container> {
  function edit(method: string, args: unknown[], proxy?: unknown): unknown {
    const rows = shallowCopy(raw)
    const result = (rows[method] as (...args: unknown[]) => unknown)(...args)
    write(rows)
    return result === rows ? proxy : result
  }

  function set(_: unknown, key: string | symbol, value?: unknown): boolean {
    if (typeof key === 'symbol') return false
    if (!Array.isArray(raw) || key !== 'length') write(value, key)
    else if (value !== raw.length) edit('splice', [value])
    return true
  }

  const get = (cells: Container, key: string, proxy: unknown): unknown =>
    LIST_EDITS.has(key) ? (...args: unknown[]) => edit(key, args, proxy) : Reflect.get(cells, key, proxy)
  return { set, deleteProperty: set, get: Array.isArray(raw) ? get : undefined }
}

/** Takes from a list the rows whose proxies are in `given`, in that order. The list keeps its value. */
function detachRows(list: Mirror, given: unknown): (Mirror | undefined)[] {
  if (!Array.isArray(given)) return []
  const keys = new Map([...list.children].map(([key, row]) => [row.proxy as unknown, key]))
  list.value()
  return Array.from(given, (item: unknown) => {
    const key = keys.get(item) ?? ''
    const row = list.children.get(key)
    list.children.delete(key)
    return row
  })
}

/** Mirrors `first`, in cells that `observe` makes reactive. A list may start with `rows` from another. */
export function mirror(
  idOf: (row: unknown) => unknown,
  observe: (cells: Container) => Container,
  first: Container,
  depth = 0,
  rows?: (Mirror | undefined)[],
): Mirror {
  const raw = (Array.isArray(first) ? [] : {}) as Container
  const cells = observe(raw)
  let current: Container | undefined
  /** The assignment that is on its way through the store. Without a key, it is to all of this list. */
  let assigning: { key?: string; value: unknown } | undefined

  function adopt(key: string, child: Mirror): void {
    self.children.set(key, child)
    child.write = (path, value) => {
      if (self.children.get(key) === child) self.write([toKey(key), ...path], value)
      // What has left the payload changes alone, and not whatever took its place.
      else child.follow(setIn(child.value(), path, value) as Container)
    }
  }

  /** A row's proxy stays with that row, wherever it goes in the list. */
  function rowsFor(next: unknown[]): (Mirror | undefined)[] {
    if (assigning && assigning.key === undefined) return detachRows(self, assigning.value)
    return matchRows(value() as never, next, idOf).map((at) => self.children.get(`${at}`))
  }

  function cellFor(key: string, value: unknown): unknown {
    if (!isBranch(value) || depth > 32) {
      self.children.delete(key)
      return value
    }
    let child = self.children.get(key)
    if (Array.isArray(child?.proxy) !== Array.isArray(value)) child = undefined
    // What an assignment replaces keeps what it has: a swap is about to put it somewhere else.
    if (child && (key !== assigning?.key || child.value() === value)) child.follow(value)
    else {
      child = mirror(idOf, observe, value, depth + 1, child && detachRows(child, assigning?.value))
      adopt(key, child)
    }
    return child.proxy
  }

  function follow(next: Container, given?: typeof rows): void {
    if (next === current) return
    if (Array.isArray(next)) {
      const found = given ?? rowsFor(next)
      self.children.clear()
      found.forEach((row, index) => row && index < next.length && adopt(`${index}`, row))
    }
    current = next
    for (const key of Object.keys(next)) if (key !== '__proto__') cells[key] = cellFor(key, next[key])
    for (const key of Object.keys(raw)) {
      if (Object.hasOwn(next, key)) continue
      self.children.delete(key)
      delete cells[key]
    }
    if (Array.isArray(next)) cells.length = next.length
  }

  function value(): Container {
    if (current) return current
    current = shallowCopy(raw)
    for (const [key, child] of self.children) current[key] = child.value()
    return current
  }

  function setPlain([key, ...rest]: Path, plain: unknown): void {
    current = undefined
    if (rest.length) self.children.get(`${key}`)?.setPlain(rest, plain)
    else cells[key!] = plain
  }

  function assign(next: unknown, key?: string): void {
    assigning = { key, value: next }
    try {
      self.write(key === undefined ? [] : [toKey(key)], copy(next))
    } finally {
      assigning = undefined
    }
  }

  function assignAndFollow(next: unknown, key?: string): void {
    const fillsGap = key !== undefined && (getOwn(raw, key) ?? null) === null && isBranch(next)
    assign(next, key)
    if (!fillsGap) return
    let [written, held] = [copy(next), value()[key]]
    followBriefly(next, () => {
      // Once something else has changed the payload's value, the given object no longer stands for it.
      if (value()[key] !== held || equal(next, written)) return
      assign((written = copy(next)), key)
      held = value()[key]
    })
  }

  const proxy = new Proxy(cells, writingTo(raw, assignAndFollow))
  const self: Mirror = { proxy, write: () => undefined, children: new Map(), value, follow, setPlain }
  views.set(proxy, value)
  follow(first, rows)
  return self
}
