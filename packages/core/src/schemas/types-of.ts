import { joinKey } from '../paths/path'
import { shapesBehind, type Shape } from '../shapes/shape'
import { BUILT_IN, type FieldType } from '../values/value-types'
import { readSchema } from './read-schema'

/** Schemas that contain each other have more paths than can be listed. */
const MAX_PATHS = 5000

function nameOf(shape: Shape | undefined): string | undefined {
  return Object.keys(BUILT_IN).find((name) => BUILT_IN[name] === shape?.type)
}

/**
 * The types of a schema's fields, for the `types` option. It reads Zod 3 and 4, zod/mini, Valibot, ArkType, Effect
 * and Yup. Passed as it is, it also covers what no list of paths can, such as records and recursion.
 */
export function typesOf(schema: object): Readonly<Record<string, FieldType>> {
  const shapes = readSchema(schema)
  const types: [string, FieldType][] = []
  // Breadth first, so that the limit cuts only the deepest paths.
  const queue: [Shape, string, Shape[]][] = shapes.map((shape) => [shape, '', []])
  for (const [shape, path, above] of queue) {
    const [own, item] = [nameOf(shape), shape.container === 'array' && nameOf(shape.rest)]
    if (own ?? item) types.push([path, own ?? `${item}[]`])
    if (item || above.includes(shape) || above.length > 16 || queue.length > MAX_PATHS) continue
    const inner = [...above, shape]
    for (const [key, member] of shape.keys ?? []) queue.push([member, joinKey(path, key), inner])
    if (shape.container === 'array' && shape.rest) queue.push([shape.rest, `${path}[]`, inner])
  }
  const listed = Object.freeze(Object.fromEntries(types))
  shapesBehind.set(listed, shapes)
  return listed
}
