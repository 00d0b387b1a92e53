import { getIn } from '../paths/access'
import { toKey, type Path } from '../paths/parse-name'
import { narrowed, schemaShapeAt, shapesAt, type Shape, type Shapes } from '../shapes/shape'
import { isBranch } from '../values/copy'
import { formatDate } from '../values/format-date'
import { isBlank, isDate } from '../values/kinds'
import { DATE, STRING, type ValueType } from '../values/value-types'
import type { Complaint } from './schema'

/** What is known of the data besides its values. */
export interface Typed {
  shapes: Shapes
  /** Gives `undefined` for text that the type cannot hold. */
  parse: (text: string, type: ValueType) => unknown
}

/** Whether nothing was entered in a value. An unticked box counts as nothing, if `orUnticked`. */
export function isUnfilled(value: unknown, orUnticked = true, depth = 0): boolean {
  if (value === undefined || isBlank(value) || (orUnticked && value === false)) return true
  if (!isBranch(value) || Array.isArray(value) || depth > 32) return false
  return Object.values(value).every((item) => isUnfilled(item, orUnticked, depth + 1))
}

function isGroup(value: unknown): value is Record<string, unknown> {
  return isBranch(value) && !Array.isArray(value)
}

/** What a blank, or a group of blanks, may stand for instead. Where the schema is not known, anything is worth a try. */
function otherBlanks(data: unknown, path: Path, value: unknown, shapes: Shapes): unknown[] {
  const above = path.slice(0, -1)
  const [parent, shape] = [schemaShapeAt(shapes, above, data), schemaShapeAt(shapes, path, data)]
  const given = shape?.defaultValue?.()
  // A default that is blank too would get past the check.
  const comesBack =
    given !== undefined && (given === null ? value === null : isUnfilled(given, isGroup(value)))
  const absent = comesBack || parent?.requires?.(path.at(-1)!, () => getIn(data, above)) ? [] : [undefined]
  const nothing = value !== null && (shape?.nullable ?? !Array.isArray(value)) ? [null] : []
  if (Array.isArray(value)) return [...absent, ...nothing]
  if (value !== null) return [...nothing, ...absent]
  const list = shape?.preprocessed?.container ? [[]] : []
  return [...(!shape || (shape.takesEmptyText && shape.type !== STRING) ? [''] : []), ...list, ...absent]
}

/** What text may stand for, where its type was left open. */
function otherValues(
  text: string,
  data: unknown,
  { path, issue }: Complaint,
  { shapes, parse }: Typed,
): unknown[] {
  const shape = schemaShapeAt(shapes, path, data)
  // Only a function that has passed the text on is second-guessed. One that read it may have read it otherwise.
  const wanted =
    !shape?.preprocessed || issue.code === 'invalid_type' ? (shape?.preprocessed ?? shape) : undefined
  if (shape?.preprocessed?.container && wanted) return [[text]]
  const types = shape?.otherTypes ?? (wanted?.type && wanted.type !== STRING ? [wanted.type] : [])
  const values = types
    .map((type) => parse(text, type))
    .filter((value) => value !== undefined && value !== text)
  // One ticked box of a group.
  const item = shape?.narrow?.([]).rest?.type
  return item ? [...values, [parse(text, item) ?? text]] : values
}

/** The other things that a value which the schema refused may have meant, the likeliest first. */
export function otherReadings(data: unknown, complaint: Complaint, typed: Typed): unknown[] {
  const { path } = complaint
  const value = getIn(data, path)
  if (!path.length) return []
  if (isBlank(value)) return otherBlanks(data, path, value, typed.shapes)
  if (typeof value === 'string') return otherValues(value, data, complaint, typed)
  // A date control gives a Date, though the schema may want the text that a browser submits.
  return isDate(value) && !isNaN(+value) && schemaShapeAt(typed.shapes, path, data)?.type !== DATE
    ? [formatDate(value)]
    : []
}

/** The same for a group that holds only blanks. A row is never dropped. */
export function otherGroupReadings(data: unknown, path: Path, { shapes }: Typed): unknown[] {
  const value = getIn(data, path)
  return typeof path.at(-1) === 'string' && isGroup(value) && isUnfilled(value)
    ? otherBlanks(data, path, value, shapes)
    : []
}

/** The groups that the schema lets be absent or `null`, and that hold only blanks, whether or not it objects to those. */
export function blankOptionalGroups(value: unknown, shapes: Shapes, path: Path = []): Path[] {
  shapes = narrowed(shapes, value)
  const shape = schemaShapeAt(shapes, [])
  if (!shape?.container || !isBranch(value) || path.length > 32) return []
  const found: Path[] = []
  for (const name of Object.keys(value)) {
    const [item, key] = [value[name], Array.isArray(value) ? +name : name]
    if (typeof item !== 'object' || !item) continue
    const member = shape.container === 'object' ? shape.keys?.get(key) : undefined
    const isOptional = member?.container === 'object' && (member.nullable || !shape.needs?.(key, value))
    // Unticking a box is an answer.
    if (isOptional && Object.keys(item).length && isUnfilled(item, false)) found.push([...path, key])
    else
      for (const inner of blankOptionalGroups(item, shapesAt(shapes, key), [...path, key])) found.push(inner)
  }
  return found
}

/** The `null`s inside a value that its branch of a union cannot take. ArkType may name only the union. */
export function refusedNulls(value: unknown, shape: Shape | undefined, path: Path): Path[] {
  if (value === null) return shape?.nullable === false ? [path] : []
  if (!shape || !isBranch(value) || path.length > 32) return []
  const branch = narrowed([shape], value)
  return Object.entries(value).flatMap(([name, item]) =>
    refusedNulls(item, shapesAt(branch, toKey(name))[0], [...path, toKey(name)]),
  )
}
