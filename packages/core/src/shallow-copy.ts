/** A copy of an array or a plain object, which has the same own keys. */
export function shallowCopy(branch: object): Record<string, unknown> {
  if (Array.isArray(branch)) return [...(branch as unknown[])] as never
  // V8 clones a wide object far faster with `assign`, but only spreading keeps `__proto__` an own key.
  return (Object.hasOwn(branch, '__proto__') ? { ...branch } : Object.assign({}, branch)) as never
}
