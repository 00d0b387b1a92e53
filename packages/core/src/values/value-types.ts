import { FormPayloadError } from '../error'
import { isDate } from './kinds'
import { parseNumber } from './number'
import { parseDate } from './parse-date'

/** A type of your own. Blank text is `null`, and never reaches `parse`. */
export interface Codec<Value = unknown> {
  /** Return `undefined`, or throw, for text that the type cannot hold. */
  parse(text: string): Value | undefined
  format(value: Value): string
}

type BuiltInType = 'string' | 'choice' | 'number' | 'bigint' | 'boolean' | 'date' | 'json' | 'auto' | 'file'

/** A built-in type, a name from `codecs`, or a codec. `[]` after a name forces a list. */
export type FieldType = BuiltInType | `${BuiltInType}[]` | (string & {}) | Codec

export type Codecs = Readonly<Record<string, Codec>>

/** A codec or a built-in type. The built-in ones share `formatText`. */
export interface ValueType {
  parse(text: string): unknown
  format?(value: unknown): string
  /** Completes "Enter …". */
  expects?: string
}

export function parseBoolean(text: string): boolean | undefined {
  const match = /^(?:(true|1|yes|on)|false|0|no|off)$/i.exec(text.trim())
  return match ? !!match[1] : undefined
}

function parseAuto(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true'
  const number = parseNumber(text)
  return number !== undefined && String(number) === text ? number : text
}

export const STRING: ValueType = { parse: String }
export const CHOICE: ValueType = { parse: String }
export const AUTO: ValueType = { parse: parseAuto }
export const NUMBER: ValueType = { parse: parseNumber, expects: 'a number, such as 1234.5' }
export const BIGINT: ValueType = {
  // Converting takes more than linear time, and the text may be a stranger's.
  parse: (text) => (/^\s*[+-]?\d{1,1000}\s*$/.test(text) ? BigInt(text) : undefined),
  expects: 'a whole number',
}
export const BOOLEAN: ValueType = { parse: parseBoolean, expects: 'yes or no' }
export const DATE: ValueType = { parse: parseDate, expects: 'a date, such as 2025-12-31' }
export const JSON_TEXT: ValueType = { parse: (text): unknown => JSON.parse(text), expects: 'valid JSON' }
export const FILE: ValueType = { parse: () => undefined, expects: 'a file' }

export const BUILT_IN: Record<string, ValueType> = {
  string: STRING,
  choice: CHOICE,
  number: NUMBER,
  bigint: BIGINT,
  boolean: BOOLEAN,
  date: DATE,
  json: JSON_TEXT,
  auto: AUTO,
  file: FILE,
}

export function isListType(type: FieldType | undefined): boolean {
  return typeof type === 'string' && type.endsWith('[]')
}

/** The type of one value of the field `name`, whether or not the field is a list. */
export function resolveType(type: FieldType, codecs: Codecs | undefined, name: string): ValueType {
  const key = typeof type === 'string' ? type.replace(/\[\]$/, '') : ''
  const known = codecs && Object.hasOwn(codecs, key) ? codecs : BUILT_IN
  const found = (typeof type === 'string' ? known[key] : type) as Partial<ValueType> | undefined
  if (found?.parse) return found as ValueType
  throw new FormPayloadError(
    'unknown-type',
    `"${name}" has the unknown type "${key}". Use ${Object.keys(BUILT_IN).join(', ')}, or add it to codecs.`,
  )
}

/** The value that `text` holds, or `undefined` when the type cannot hold it. */
export function parseText(text: string, type: ValueType): unknown {
  if (type === STRING) return text
  if (type !== AUTO && !text.trim()) return null
  try {
    const value = type.parse(text)
    // Only a codec can give NaN or an Invalid Date.
    return type.expects === undefined && Number.isNaN(isDate(value) ? +value : value) ? undefined : value
  } catch {
    return undefined
  }
}

/** Browsers submit CRLF, and give `\n` to scripts. */
export function normalizeLineBreaks(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

/** The message for text that a type cannot hold. */
export function mendFor(type: ValueType): string {
  return `Enter ${type.expects ?? 'a valid value'}.`
}

/** Text that its type cannot hold stays as typed, unless `strict`. */
export function keepUnreadable(text: string, type: ValueType, name: string, strict?: boolean): string {
  if (strict) throw new FormPayloadError('bad-value', `"${name}" cannot hold "${text}". ${mendFor(type)}`)
  return text
}
