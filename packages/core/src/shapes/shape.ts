import { getOwn } from '../paths/access'
import { parseName, toKey, type Key, type NameOptions } from '../paths/parse-name'
import { isListType, resolveType, type Codecs, type FieldType, type ValueType } from '../values/value-types'

export interface TypeOptions extends NameOptions {
  /** Types by path, such as `{ 'items[].qty': 'number' }`. They win over `data-type`. */
  types?: Readonly<Record<string, FieldType>>
  /** Types of your own, by the name that `data-type` and `types` use. */
  codecs?: Codecs
}

/** What one source says of a place in the payload. A recursive schema makes this a graph. */
export interface Shape {
  source: 'types' | 'schema' | 'initial'
  type?: ValueType
  container?: 'array' | 'object'
  keys?: Map<Key, Shape>
  /** Every item of an array, or every other key of an object. */
  rest?: Shape
  nullable?: boolean
  takesUndefined?: boolean
  /** Each schema that may apply here takes `null`. */
  takesNull?: boolean
  /** It is known to take `''`. */
  takesEmptyText?: boolean
  /** It says text, but would say so of a Date too. */
  mayBeDate?: boolean
  /** What else the text may stand for, where a union does not say which type it is. */
  otherTypes?: ValueType[]
  /** A function of the schema's gets the text, and is to make this of it. */
  preprocessed?: Shape
  /** What the schema puts in place of nothing. */
  defaultValue?: () => unknown
  /** For a union with objects or lists: what the branches that fit this value best say. */
  narrow?: (value: unknown) => Shape
  /** Whether a schema requires, or has a default for, a key of this object, given its other values. */
  needs?: (key: Key, value: unknown) => boolean
  /** Whether it requires one. Only a union asks for the object's `value`. */
  requires?: (key: Key, value: () => unknown) => boolean
}

/** Everything said of one place, the strongest source first. */
export type Shapes = readonly Shape[]

export function shapesAt(shapes: Shapes, key: Key): Shapes {
  if (!shapes.length) return shapes
  const found: Shape[] = []
  for (const shape of shapes) {
    const exact = shape.keys?.get(key)
    if (exact) found.push(exact)
    if (shape.rest && (!exact || shape.source === 'types')) found.push(shape.rest)
  }
  return found
}

/** The strongest word on a field: the type of its values, and whether it is a list. */
export function fieldShape(shapes: Shapes): Shape | undefined {
  for (const shape of shapes) if (shape.type ?? shape.container === 'array') return shape
  return undefined
}

/** The shape below `parent` at `key`, or that of its items for `null`, made if it is missing. */
export function growShape(parent: Shape, key: Key | null): Shape {
  const fresh: Shape = { source: parent.source }
  // A number says nothing of its container: it may be an id.
  if (typeof key !== 'number') parent.container ??= key === null ? 'array' : 'object'
  if (key === null) return (parent.rest ??= fresh)
  const keys = (parent.keys ??= new Map<Key, Shape>())
  if (!keys.has(toKey(key))) keys.set(toKey(key), fresh)
  return keys.get(toKey(key)) as Shape
}

export function narrowed(shapes: Shapes, value: unknown): Shapes {
  return shapes.some(({ narrow }) => narrow) ? shapes.map((shape) => shape.narrow?.(value) ?? shape) : shapes
}

/** What a schema says of the place at `path`, in the branches that `data` takes. */
export function schemaShapeAt(shapes: Shapes, path: readonly Key[], data?: unknown): Shape | undefined {
  for (const key of path) {
    shapes = shapesAt(narrowed(shapes, data), key)
    data = getOwn(data, key)
  }
  return shapes.find(({ source }) => source === 'schema')
}

/** For each result of `typesOf`, all that its schema says, which a list of paths cannot. */
export const shapesBehind = new WeakMap<object, Shapes>()

export function declaredShapes({ types, codecs, nested }: TypeOptions): Shapes {
  if (!types) return []
  if (shapesBehind.has(types)) return shapesBehind.get(types)!
  const root: Shape = { source: 'types' }
  for (const [name, type] of Object.entries(types)) {
    const segments = parseName(name, { nested })
    if (isListType(type) && segments.at(-1) !== null) segments.push(null)
    segments.reduce(growShape, root).type = resolveType(type, codecs, name)
  }
  return [root]
}
