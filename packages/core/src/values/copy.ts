import { shallowCopy } from '../shallow-copy'
import { isLeaf, originalOf, origins } from './identity'
import { equal } from './equal'
import { isPlain } from './kinds'

/** Whether a value is part of a payload's structure, rather than one thing that a field holds. */
export function isBranch(value: unknown): value is Record<string | number, unknown> {
  return isPlain(value) && !isLeaf(value) && !isLeaf(originalOf(value))
}

/** Builds an array or an object like `model` from entries. Unlike assignment, it is safe for `__proto__`. */
export function rebuild(model: object, entries: [string, unknown][]): Record<string | number, unknown> {
  const rebuilt = Object.fromEntries(entries)
  return Array.isArray(model)
    ? Object.assign(Array.from<unknown>({ length: model.length }), rebuilt)
    : rebuilt
}

/** A deep copy that later changes to `value` cannot reach. Associated objects are kept, not copied. */
export function copy<Value>(value: Value, made = new Map<unknown, unknown>()): Value {
  if (made.has(value) || !isBranch(value)) return (made.get(value) ?? value) as Value
  // The original stands in for itself while it is being copied, which ends a cycle.
  made.set(value, value)
  const result = shallowCopy(value)
  for (const key of Object.keys(result))
    if (typeof result[key] === 'object') result[key] = copy(result[key], made)
  origins.set(result, originalOf(value) as object)
  made.set(value, result)
  return result as Value
}

/** `next`, with every part that equals the same part of `previous` taken from there. */
export function share<Value>(previous: unknown, next: Value, above: unknown[] = []): Value {
  if (previous === next) return next
  if (
    !isBranch(previous) ||
    !isBranch(next) ||
    Array.isArray(previous) !== Array.isArray(next) ||
    above.includes(next)
  ) {
    return (isLeaf(next) ? next : equal(previous, next) ? previous : next) as Value
  }
  const keys = Object.keys(next)
  let shared: Record<string, unknown> = next
  let same = keys.length === Object.keys(previous).length
  above.push(next)
  for (const key of keys) {
    const item = share(previous[key], next[key], above)
    same &&= Object.is(item, previous[key]) && Object.hasOwn(previous, key)
    if (!Object.is(item, next[key])) (shared = shared === next ? shallowCopy(next) : shared)[key] = item
  }
  above.pop()
  return (same ? previous : shared) as Value
}
