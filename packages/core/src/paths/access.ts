import { shallowCopy } from '../shallow-copy'
import type { Key, Path } from './parse-name'

/** A payload whose type was not stated. */
export type Payload = Record<string, unknown>

/** A plain object or an array, as seen by code that walks payloads. */
export type Container = Record<Key, unknown>

/** Numbers that would leave more gaps than this in one array are ids, not positions. */
export const MAX_GAPS = 100

/** An empty object for keys that are ids. In a plain `{}`, V8 sets aside 12 kB for the one key 1000. */
export function createSparse(): Container {
  const sparse: Container = { 1e9: 0 }
  delete sparse[1e9]
  return sparse
}

/** An object to look names up in. It inherits nothing, since `constructor` is an ordinary field name. */
export function dictionary<Value>(entries: Iterable<readonly [string, Value]> = []): Record<string, Value> {
  return Object.setPrototypeOf(Object.fromEntries(entries), null) as Record<string, Value>
}

export function isObject(value: unknown): value is Container {
  return typeof value === 'object' && value !== null
}

/** Own keys only, since `toString` and `constructor` are ordinary field names. */
export function getOwn(value: unknown, key: Key): unknown {
  if (!isObject(value) || (Array.isArray(value) && key === 'length')) return undefined
  // Reading first lets a reactive proxy track a key that is not there yet.
  const found = value[key]
  return Object.hasOwn(value, key) ? found : undefined
}

export function getIn(value: unknown, path: Path): unknown {
  for (const key of path) value = getOwn(value, key)
  return value
}

export interface SetOptions {
  /** Containers that nobody else has seen, which may change in place. Copies are added to it. */
  owned?: WeakSet<object>
  /** Whether the container at this depth is an array, where the caller knows. */
  isArray?: (depth: number) => boolean
}

/** A copy of `root` with `value` at `path`, sharing the rest. `undefined` removes an object's key. */
export function setIn(
  root: unknown,
  path: Path,
  value: unknown,
  options: SetOptions = {},
  depth = 0,
): unknown {
  const key = path[depth]
  if (key === undefined) return value
  const old = getOwn(root, key)
  const child = setIn(old, path, value, options, depth + 1)
  if (Object.is(child, old)) return root

  const rows: unknown[] | undefined = Array.isArray(root) ? root : isObject(root) ? undefined : []
  const near = typeof key === 'number' && key - (rows?.length ?? 0) <= MAX_GAPS
  const array =
    rows && typeof key === 'number' && ((near && rows === root) || (options.isArray?.(depth) ?? near))
  const reusable = isObject(root) && options.owned?.has(root) && !array === !rows
  const copy = (
    reusable ? root : rows && !array ? { ...(rows as object) } : shallowCopy(rows ?? root!)
  ) as Container
  options.owned?.add(copy)

  if (Array.isArray(copy)) while (copy.length < (key as number)) copy.push(undefined)
  if (child === undefined && !array) Reflect.deleteProperty(copy, key)
  else copy[key] = child
  return copy
}
