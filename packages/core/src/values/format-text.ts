import { FormPayloadError } from '../error'
import { formatDate } from './format-date'
import { isDate } from './kinds'
import { formatNumber } from './number'
import { JSON_TEXT, parseText, type ValueType } from './value-types'

function formatPlain(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return isFinite(value) ? formatNumber(value) : undefined
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value)
  return isDate(value) && !isNaN(+value) ? formatDate(value) : undefined
}

/** A string is the codec's own kind of value only if formatting it gives text that reads back as it. */
function formatString(value: string, type: ValueType): string {
  try {
    const text = type.format?.(value) ?? value
    return typeof parseText(text, type) === 'string' ? text : value
  } catch {
    return value
  }
}

/** The text that holds `value` in the field `name`, or `undefined` when no text can. */
export function formatText(value: unknown, type: ValueType | undefined, name: string): string | undefined {
  if (value === null) return ''
  if (!type?.format && type !== JSON_TEXT) return formatPlain(value)
  if (type.format && typeof value === 'string') return value && formatString(value, type)
  try {
    return type.format ? type.format(value) : JSON.stringify(value)
  } catch (cause) {
    const message = `The type of "${name}" cannot format this value (${String(cause)}). Give it one that it can.`
    throw Object.assign(new FormPayloadError('bad-value', message), { cause })
  }
}
