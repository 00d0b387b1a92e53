import type { Shape } from '../shapes/shape'
import { copy } from '../values/copy'
import { isDate } from '../values/kinds'
import { BIGINT, BOOLEAN, CHOICE, DATE, NUMBER, STRING } from '../values/value-types'
import { readSchema } from './read-schema'

type InputOf<Schema> = Schema extends { '~standard': { types?: { input: infer Input } | undefined } }
  ? Input
  : Record<string, unknown>

type Defaults<T> = T extends readonly unknown[] | Date | Blob
  ? T
  : T extends object
    ? { -readonly [Key in keyof T]?: Defaults<T[Key]> }
    : T

const KINDS = new Map([
  [NUMBER, 'number'],
  [BIGINT, 'bigint'],
  [BOOLEAN, 'boolean'],
  [STRING, 'string'],
  [CHOICE, 'string'],
])

/** Some libraries state a default as it is after a transform, which the form could not submit again. */
function isInput(value: unknown, { type, container }: Shape): boolean {
  if (value === null || (!type && !container)) return true
  if (container) return typeof value === 'object' && Array.isArray(value) === (container === 'array')
  return type === DATE ? isDate(value) : typeof value === (KINDS.get(type!) ?? typeof value)
}

function defaultAt(shape: Shape, above: Shape[]): unknown {
  const given = shape.defaultValue?.()
  if (given !== undefined && !isInput(given, shape)) return undefined
  if (shape.container !== 'object' || given === null || above.includes(shape) || above.length > 16)
    return copy(given)
  // What is optional has to stay absent, and a union's branch is not chosen yet.
  const members = [...shape.keys!].filter(
    ([key, member]) => shape.needs!(key, given) && (member.defaultValue ?? !member.nullable),
  )
  const entries = members
    .map(([key, member]) => [key, defaultAt(member, [...above, shape])])
    .filter(([, value]) => value !== undefined)
  return entries.length || given ? { ...Object.fromEntries(entries), ...copy(given as object) } : undefined
}

/** The defaults that a schema states, for the `initial` option. It reads the same libraries as `typesOf`. */
export function defaultsOf<Schema extends object>(schema: Schema): Defaults<InputOf<Schema>> {
  const [shape] = readSchema(schema)
  return ((shape && defaultAt(shape, [])) ?? {}) as Defaults<InputOf<Schema>>
}
