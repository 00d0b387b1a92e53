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

const POSITION = /^(0|[1-9]\d{0,14})$/
const STEP = /\[(?:(["'])((?:\\.|(?!\1)[^\\])*)\1|([^[\]]*))\]|(\.?)([^.[\]]+)/sy

/** `'7'` and `7` address the same place, so maps and paths hold the number. */
export function toKey(key: Key): Key {
  return typeof key === 'string' && key.charCodeAt(0) < 58 && POSITION.test(key) ? +key : key
}

/** The steps of a name, or `undefined` when it is not a path. Only a `relative` name may start with `[0]`. */
export function splitName(name: string, relative?: boolean): Segment[] | undefined {
  const segments: Segment[] = []
  for (let at = 0; at < name.length; at = STEP.lastIndex) {
    STEP.lastIndex = at
    const step = STEP.exec(name)
    if (!step) return undefined
    const [, , quoted, bracketed, dot, word] = step
    if (!at && (dot || (bracketed !== undefined && !relative))) return undefined
    const text = word ?? bracketed
    segments.push(quoted?.replace(/\\(.)/gs, '$1') ?? (text ? toKey(text) : null))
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
