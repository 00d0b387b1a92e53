const leaves = new WeakSet<object>()

/** From a copy that we made to the object that it was made from. */
export const origins = new WeakMap<object, object>()

/** A binding's live views of the payload, each with the way to its present value. */
export const views = new WeakMap<object, () => unknown>()

/** Records that a value rides on a control, so that nothing copies or walks it from now on. */
export function markLeaf<Value>(value: Value): Value {
  if (typeof value === 'object' && value) leaves.add(value)
  return value
}

export function isLeaf(value: unknown): boolean {
  return leaves.has(value as object)
}

/** The object behind our copies and Vue's proxies. Svelte's proxies do not tell. */
export function originalOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value
  const behind = origins.get(value) ?? (value as { __v_raw?: object }).__v_raw
  return behind ? originalOf(behind) : value
}
