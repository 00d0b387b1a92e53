import { isLeaf, originalOf } from './identity'
import { isDate, isPlain } from './kinds'

type Pairs = Map<unknown, Set<unknown>>

function compare(a: unknown, b: unknown, intoLeaves: boolean, seen?: Pairs): boolean {
  if (a === b || Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (isLeaf(a) && isLeaf(b)) {
    if (originalOf(a) === originalOf(b)) return true
    if (!intoLeaves) return false
  }
  if (isDate(a) && isDate(b)) return Object.is(+a, +b)
  const keys = Object.keys(a)
  if (!isPlain(a) || !isPlain(b)) {
    if (originalOf(a) === originalOf(b)) return true
    // A File, a Map or a class with private fields keeps its state where keys do not show it.
    if (!keys.length || a instanceof Object !== b instanceof Object || 'lastModified' in a) return false
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) && !isPlain(a) && !isPlain(b)) return false
  }
  if (Array.isArray(a) !== Array.isArray(b) || keys.length !== Object.keys(b).length) return false

  seen ??= new Map()
  const partners = seen.get(a) ?? new Set()
  if (partners.has(b)) return true
  seen.set(a, partners.add(b))
  return keys.every(
    (key) => Object.hasOwn(b, key) && compare(Reflect.get(a, key), Reflect.get(b, key), intoLeaves, seen),
  )
}

/** Equal in content, where two associated objects are equal only if they are one. Cycles are safe. */
export function equal(a: unknown, b: unknown): boolean {
  return compare(a, b, false)
}

/** Equal in content, associated objects included. */
export function deepEqual(a: unknown, b: unknown): boolean {
  return compare(a, b, true)
}
