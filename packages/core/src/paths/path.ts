import { FormPayloadError } from '../error'
import { assertSafe, endOfKey, parseName, splitName, toKey, type NameOptions, type Path } from './parse-name'

/** Any spelling of one place in a payload. `''` is the payload itself, and `a[]` is the list `a`. */
export function parsePath(name: string, options: NameOptions): Path {
  if (!name) return []
  const segments = parseName(name, options)
  if (segments.at(-1) === null) segments.pop()
  return segments.map((segment, index) => {
    if (segment === null) {
      throw new FormPayloadError('bad-name', `"${name}" does not say which row. Put a position in the [].`)
    }
    assertSafe(segments[index - 1], segment, name)
    return toKey(segment)
  })
}

export function quoteKey(key: string): string {
  return `["${key.replace(/["\\]/g, '\\$&')}"]`
}

/** Extends the canonical spelling of a path by one key. */
export function joinKey(parent: string, key: string | number): string {
  const step = toKey(key)
  if (typeof step === 'number') return parent ? `${parent}[${step}]` : `${step}`
  if (!step || endOfKey(step, 0) < step.length) return parent + quoteKey(step)
  return parent ? `${parent}.${step}` : step
}

/** The canonical spelling, `items[0].qty`. A name that is one key as written is spelled as written. */
export function formatPath(path: Path, options: NameOptions): string {
  const [first] = path
  if (typeof first === 'string' && first) {
    if (options.nested === false) return path.slice(1).reduce<string>(joinKey, first)
    if (path.length === 1 && (endOfKey(first, 0) === first.length || !splitName(first))) return first
  }
  return path.reduce<string>(joinKey, '')
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((key, index) => key === path[index])
}

export function samePath(a: Path, b: Path): boolean {
  return a === b || (a.length === b.length && startsWith(a, b))
}

/** Whether one of the paths leads into the other. */
export function overlaps(a: Path, b: Path): boolean {
  return startsWith(a, b) || startsWith(b, a)
}
