import { getOwn, setIn } from '../paths/access'
import { toKey, type Key } from '../paths/parse-name'
import { fieldShape, narrowed, shapesAt, type Shapes } from '../shapes/shape'
import { isPlain } from '../values/kinds'
import { AUTO, BOOLEAN, STRING } from '../values/value-types'

/** What a field is when the browser sends nothing for it. */
function emptyFor(shapes: Shapes): unknown {
  const shape = fieldShape(shapes.map((each) => each.preprocessed ?? each))
  if (!shape) return undefined
  if (!shape.type) return []
  if (shape.type === BOOLEAN) return false
  return shape.type === STRING || shape.type === AUTO ? undefined : null
}

/** The keys that are to be filled in. A partial update must not erase what the schema lets it leave out. */
function neededKeys(value: unknown, shapes: Shapes): Key[] {
  const schema = shapes.find(({ source }) => source === 'schema')
  const keys: Key[] = []
  for (const shape of shapes) {
    for (const key of shape.keys?.keys() ?? []) {
      if (key === '__proto__' || getOwn(value, key) !== undefined) continue
      const isInTuple = schema?.container === 'array' && !schema.keys?.get(key)?.takesUndefined
      if (!schema?.keys?.has(key) || isInTuple || schema.needs?.(key, value)) keys.push(key)
    }
  }
  return keys
}

/** Puts back what browsers leave out: an unticked box, an empty list, a choice not made. Changes `value`. */
export function fillMissing(
  value: unknown,
  shapes: Shapes,
  finish: (empty: unknown) => unknown,
  above: unknown[] = [],
): unknown {
  const schema = shapes.find(({ source }) => source === 'schema')
  // A schema that requires itself has no end.
  if (value === undefined && schema && (schema.nullable || above.includes(schema) || above.length > 32)) {
    return schema.nullable ? finish(emptyFor(shapes) ?? null) : undefined
  }
  if (!shapes.length || (value !== undefined && !isPlain(value))) return value
  const own = value === undefined ? emptyFor(shapes) : undefined
  const owned = new WeakSet(value ? [value] : [])
  const inner = value === undefined ? [...above, schema] : []
  let branch = narrowed(shapes, value)
  const fill = (key: Key): void => {
    value = setIn(value, [key], fillMissing(getOwn(value, key), shapesAt(branch, key), finish, inner), {
      owned,
    })
  }
  // A gap is a row of unticked boxes, unless the schema has a place for gaps.
  const fillsGaps = schema?.container === 'array' && !!schema.rest && !schema.rest.takesUndefined
  for (const name of Object.keys(value ?? {})) {
    const item = getOwn(value, name)
    if (typeof item === 'object' || (item === undefined && fillsGaps)) fill(toKey(name))
  }
  // An unticked box may be what tells the branch of a union, and so which keys it needs.
  const tried = new Set<Key>()
  for (let count = -1; count < tried.size;) {
    count = tried.size
    for (const key of neededKeys(value, branch)) if (!tried.has(key) && tried.add(key)) fill(key)
    branch = narrowed(shapes, value)
  }
  if (value !== undefined) return value
  // A group is there, though nothing in it was ticked or chosen.
  const isFree = schema?.container === 'object' && !schema.defaultValue
  return isFree ? {} : own === undefined ? own : finish(own)
}
