import { shallowCopy } from '../shallow-copy'
import { isLeaf, originalOf, origins, views } from './identity'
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

/**
 * A deep copy that later changes to `value` cannot reach. Associated objects are kept, not copied. An object
 * that is in two places becomes two, so that a change to one row is not a change to its twin.
 */
export function copy<Value>(value: Value): Value {
  const made = new Map<unknown, unknown>()
  let cyclic = false

  function copyOf(given: unknown): unknown {
    const branch = views.get(given as object)?.() ?? given
    if (!isBranch(branch)) return branch
    cyclic ||= made.has(branch)
    if (made.has(branch)) return made.get(branch)
    // The original stands in for itself while it is being copied, which ends a cycle.
    made.set(branch, branch)
    const result = shallowCopy(branch)
    for (const key of Object.keys(result))
      if (typeof result[key] === 'object') result[key] = copyOf(result[key])
    origins.set(result, originalOf(branch) as object)
    // A graph has too many paths to copy each.
    if (cyclic) made.set(branch, result)
    else made.delete(branch)
    return result
  }

  return copyOf(value) as Value
}

/** A copy of `next` that reuses `made`, the copy of `before`, wherever the two are the same. */
export function recopy(next: unknown, before: unknown, made: unknown): unknown {
  if (next === before) return made
  if (!isBranch(next) || !isBranch(before) || !isBranch(made)) return copy(next)
  const fresh = shallowCopy(next)
  for (const key of Object.keys(fresh)) {
    if (typeof fresh[key] === 'object')
      fresh[key] = Object.hasOwn(before, key) ? recopy(fresh[key], before[key], made[key]) : copy(fresh[key])
  }
  origins.set(fresh, originalOf(next) as object)
  return fresh
}

/** `value`, in which each live view has given way to what it shows now. The rest keeps its identity. */
export function withoutViews(value: unknown, made = new Map<unknown, unknown>()): unknown {
  const view = views.get(value as object)
  if (view) return view()
  if (made.has(value) || !isBranch(value)) return made.get(value) ?? value
  made.set(value, value)
  let result = value
  for (const [key, item] of Object.entries(value)) {
    const plain = withoutViews(item, made)
    if (!Object.is(plain, item)) (result = result === value ? shallowCopy(value) : result)[key] = plain
  }
  made.set(value, result)
  return result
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
