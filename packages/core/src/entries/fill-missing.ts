import { getOwn, setIn } from '../paths/access'
import { toKey, type Key } from '../paths/parse-name'
import { fieldShape, shapesAt, type Shapes } from '../shapes/shape'
import { isPlain } from '../values/kinds'
import { AUTO, BOOLEAN, STRING } from '../values/value-types'

/** What a field is when the browser sends nothing for it. */
function emptyFor(shapes: Shapes): unknown {
  const shape = fieldShape(shapes)
  if (!shape) return undefined
  if (!shape.type) return []
  if (shape.type === BOOLEAN) return false
  return shape.type === STRING || shape.type === AUTO ? undefined : null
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
  if (value === undefined && schema && (schema.nullable || above.includes(schema))) {
    return schema.nullable ? finish(emptyFor(shapes) ?? null) : undefined
  }
  if (!shapes.length || (value !== undefined && !isPlain(value))) return value
  const own = value === undefined ? emptyFor(shapes) : undefined
  const keys = new Set<Key>(Object.keys(value ?? {}).map(toKey))
  for (const shape of shapes) {
    for (const key of shape.keys?.keys() ?? []) {
      // A partial update must not erase what the schema lets it leave out.
      if (key !== '__proto__' && (!schema?.keys?.has(key) || schema.needs?.(key, value))) keys.add(key)
    }
  }
  const owned = new WeakSet(value ? [value] : [])
  const inner = value === undefined ? [...above, schema] : []
  for (const key of keys) {
    const item = getOwn(value, key)
    const stated = shapes.some((shape) => shape.keys?.has(key))
    if (item !== undefined || stated)
      value = setIn(value, [key], fillMissing(item, shapesAt(shapes, key), finish, inner), { owned })
  }
  return value ?? (own === undefined ? own : finish(own))
}
