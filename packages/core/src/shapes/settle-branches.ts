import { setIn } from '../paths/access'
import { toKey, type Key } from '../paths/parse-name'
import { isBranch } from '../values/copy'
import { formatDate } from '../values/format-date'
import { isDate, toList } from '../values/kinds'
import { AUTO, BOOLEAN, DATE, type ValueType } from '../values/value-types'
import { shapesAt, type Shape, type Shapes } from './shape'

type Parse = (text: string, type: ValueType) => unknown

/** A field's value as `type` would have read it. */
function reread(value: unknown, type: ValueType, parse: Parse): unknown {
  if (Array.isArray(value)) {
    // A box or radios, and their hidden fallback.
    if (value.length !== 2 || (type !== BOOLEAN && value[0] !== '' && value[1] !== '')) return value
    const [first, second] = value.map((item) => reread(item, type, parse))
    return value[0] === '' || second === true ? second : first
  }
  if (value === null && type === AUTO) return value
  const given = isDate(value) && type !== DATE && !isNaN(+value) ? formatDate(value) : (value ?? '')
  const read = typeof given === 'string' || typeof given === 'number' ? parse(`${given}`, type) : undefined
  return read === undefined ? value : read
}

/** `wide` is what all branches say together, which is how the value was read. */
function settle(
  value: unknown,
  wide: Shapes,
  shape: Shape | undefined,
  parse: Parse,
  depth: number,
): unknown {
  const [read] = wide
  if (!shape || value === undefined || depth > 32 || (read?.source === 'types' && read.type)) return value
  if (shape !== read && shape.type)
    return shape.type === read?.type ? value : reread(value, shape.type, parse)
  if (!read && value === '' && !shape.type && shape.nullable && shape.takesEmptyText) return null
  if (shape.container === 'array' && read?.container !== 'array' && !isBranch(value)) value = toList(value)
  if (!isBranch(value)) return value
  const branch = [shape.narrow?.(value) ?? shape]
  const owned = new WeakSet()
  let settled: unknown = value
  for (const name of Object.keys(value)) {
    // Outside a union, a plain value is as it should be.
    if (branch[0] === read && typeof value[name] !== 'object') continue
    const key: Key = Array.isArray(value) ? +name : toKey(name)
    const item = settle(value[name], shapesAt(wide, key), shapesAt(branch, key)[0], parse, depth + 1)
    settled = setIn(settled, [key], item, { owned })
  }
  return settled
}

/** Data that came with types of its own, as a JSON body does. */
export const typedBySender = new WeakSet<object>()

/** A key may have another type in each branch of a union. Gives it that of the branch which the data takes. */
export function settleBranches(data: unknown, shapes: Shapes, parse: Parse): unknown {
  const schema = shapes.find(({ source }) => source === 'schema')
  return typedBySender.has(data as object) ? data : settle(data, shapes, schema, parse, 0)
}
