import { FormPayloadError } from '../error'

/** A key of an object, or a position in an array. */
export type Key = string | number
export type Path = readonly Key[]
/** One step of a name. `null` stands for `[]`, and a quoted number stays a string. */
export type Segment = Key | null

export interface NameOptions {
  /** `false` keeps every name as one key. Default `true`. */
  nested?: boolean
  /** Throw on a name that is not a path, and on text that its type cannot hold. Default `false`. */
  strict?: boolean
}

const QUOTED = /(["'])((?:\\.|(?!\1)[^\\])*)\1\]/sy
const [DOT, OPEN, CLOSE] = [46, 91, 93]

/** `'7'` and `7` address the same place, so maps and paths hold the number. `'007'` is a word. */
export function toKey(key: Key): Key {
  if (typeof key !== 'string' || key.length > 15 || !key) return key
  let position = 0
  for (let at = 0; at < key.length; at++) {
    const digit = key.charCodeAt(at) - 48
    if (digit < 0 || digit > 9 || (at && !position)) return key
    position = position * 10 + digit
  }
  return position
}

/** Where the key that starts at `at` ends. In brackets, a dot is part of the key. */
export function endOfKey(name: string, at: number, bracketed?: boolean): number {
  for (; at < name.length; at++) {
    const code = name.charCodeAt(at)
    if (code === OPEN || code === CLOSE || (code === DOT && !bracketed)) break
  }
  return at
}

/** The steps of a name, or `undefined` when it is not a path. Only a `relative` name may start with `[0]`. */
export function splitName(name: string, relative?: boolean): Segment[] | undefined {
  const segments: Segment[] = []
  for (let at = 0; at < name.length;) {
    const code = name.charCodeAt(at)
    const bracketed = code === OPEN
    const start = bracketed || (code === DOT && at) ? at + 1 : at
    QUOTED.lastIndex = start
    const quoted = bracketed && name.charCodeAt(start) < 48 && QUOTED.exec(name)
    if (quoted) {
      segments.push(quoted[2]!.replace(/\\(.)/gs, '$1'))
      at = QUOTED.lastIndex
      continue
    }
    const end = endOfKey(name, start, bracketed)
    if (bracketed ? name.charCodeAt(end) !== CLOSE || !(at || relative) : end === start) return undefined
    segments.push(end > start ? toKey(name.slice(start, end)) : null)
    at = bracketed ? end + 1 : end
  }
  return segments
}

export function parseName(name: string, options: NameOptions, relative?: boolean): Segment[] {
  const segments = options.nested === false ? [name] : splitName(name, relative)
  if (!segments && options.strict) {
    throw new FormPayloadError('bad-name', `"${name}" is not a path. Spell it like a.b, a[0] or a["x.y"].`)
  }
  return segments ?? [name]
}

export function assertSafe(parent: Segment | undefined, key: Segment, name: string): void {
  if (key === '__proto__' || (key === 'prototype' && parent === 'constructor')) {
    throw new FormPayloadError('unsafe-name', `"${name}" would reach an object's prototype. Rename it.`)
  }
}
