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
  const result = rebuild(
    value,
    Object.entries(value).map(([key, item]) => [key, copy(item, made)]),
  )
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
  const inner = [...above, next]
  const entries = Object.entries(next).map(([key, item]): [string, unknown] => [
    key,
    share(previous[key], item, inner),
  ])
  const holds = (other: Record<string, unknown>): boolean =>
    entries.every(([key, item]) => Object.hasOwn(other, key) && Object.is(other[key], item))
  if (entries.length === Object.keys(previous).length && holds(previous)) return previous as Value
  return holds(next) ? next : (rebuild(next, entries) as Value)
}
