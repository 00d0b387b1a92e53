// These tests hold for objects from another realm too: an iframe, or jsdom.

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value)
}

export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && tagOf(value) === '[object Date]'
}

export function isFile(value: unknown): value is File {
  // SvelteKit's remote forms give a proxy, which has only the prototype of one.
  return (
    typeof value === 'object' &&
    (tagOf(value) === '[object File]' || (typeof File === 'function' && value instanceof File))
  )
}

/** An array or a plain object: something that paths lead into. */
export function isPlain(value: unknown): value is Record<string | number, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype)
}

/** What a control gives when nothing is typed or chosen. */
export function isBlank(value: unknown): boolean {
  return value === null || value === '' || (Array.isArray(value) && !value.length)
}

/** A value as a list: itself, its only item, or nothing. */
export function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  if (value === undefined || isBlank(value)) return []
  return typeof value === 'object' && tagOf(value) === '[object FileList]'
    ? Array.from(value as FileList)
    : [value]
}

/** What a field that holds such values has when nothing is entered. */
export function blankLike(value: unknown): unknown {
  return typeof value === 'string' ? '' : Array.isArray(value) ? [] : null
}
