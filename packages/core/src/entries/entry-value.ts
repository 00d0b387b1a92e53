import type { NameNode } from '../paths/name-tree'
import { trimText, type PayloadOptions } from '../shapes/assemble'
import { fieldShape, type Shapes } from '../shapes/shape'
import { isFile } from '../values/kinds'
import { parseDate, type Zone } from '../values/parse-date'
import {
  BOOLEAN,
  CHOICE,
  DATE,
  FILE,
  JSON_TEXT,
  normalizeLineBreaks,
  parseText,
  STRING,
  type ValueType,
} from '../values/value-types'
import { measureJson, type Budget } from './limits'

/** One pass over a submission. */
export interface Parsing {
  options: PayloadOptions
  budget: Budget
  /** Places a date-time that has no offset. The runtime's zone without it. */
  zone: Zone | undefined
  /** Gives the stand-in for text that its type cannot hold. */
  unreadable(text: string, type: ValueType, name: string): unknown
}

export function convertText(text: string, type: ValueType, name: string, parsing: Parsing): unknown {
  if (type === JSON_TEXT) measureJson(text, name, parsing.budget)
  const value = type === DATE && text.trim() ? parseDate(text, parsing.zone) : parseText(text, type)
  return value === undefined ? parsing.unreadable(text, type, name) : value
}

/** An empty file input submits a file with no name and no content. */
function isNoFile(entry: unknown): boolean {
  return isFile(entry) && !entry.name && !entry.size
}

function convertEntry(entry: unknown, type: ValueType, name: string, parsing: Parsing): unknown {
  if (typeof entry !== 'string') return isNoFile(entry) ? null : entry
  return convertText(trimText(normalizeLineBreaks(entry), parsing.options.trim), type, name, parsing)
}

/** The value of the entries that share a name. */
export function readEntries(field: NameNode<unknown>, shapes: Shapes, parsing: Parsing): unknown {
  const { name, list } = field
  const entries = field.members!
  const shape = fieldShape(shapes)
  const item = shape?.type ? shape : shape?.rest
  const type = item?.type ?? STRING
  const typedList = !!shape && !shape.type
  if (entries.length === 1 && !list) {
    // One blank is how `null`, or a list with nothing in it, is sent.
    if (entries[0] === '' && !shape?.type && shapes.some(({ container }) => container))
      return typedList ? [] : null
    // A blank date or number control gives `null`, where a union lets it.
    if (
      entries[0] === '' &&
      !shape &&
      shapes.some(({ nullable, takesEmptyText }) => nullable && takesEmptyText)
    )
      return null
    if (!typedList) return convertEntry(entries[0], type, name, parsing)
  }
  const values = entries
    .filter((entry) => !isNoFile(entry))
    .map((entry, at) => convertEntry(entry, shape?.keys?.get(at)?.type ?? type, name, parsing))
  const isOne = !list && (shape ? !!shape.type : shapes.some((each) => each.otherTypes && !each.narrow))
  const filled = values.filter((value) => value !== null && value !== '')
  // Radios, or a box, and the blank hidden input that keeps their name in the request.
  if (isOne && type !== BOOLEAN && filled.length < 2 && values.length === 2) return filled[0] ?? values[0]
  // A box and its hidden fallback. Text that is no boolean must not pass for false.
  if (type === BOOLEAN && !typedList && !list) return values.includes(true) || (values.find(Boolean) ?? false)
  // Where no item may be blank, a blank is the hidden input that keeps the name in the request.
  const dense = type === CHOICE || type === FILE || (item?.source === 'schema' && !item.nullable)
  return dense ? values.filter((value) => value !== null) : values
}
