import type { Json } from '../shapes/json-schema'
import { either, NULL, objectOf, primitive, UNDEFINED, withDefault, type Describe } from './describe'

export interface YupNode {
  type: string
  fields: Record<string, YupNode>
  innerType?: YupNode
  spec: { optional?: boolean; nullable?: boolean; default?: unknown; types?: YupNode[] }
  /** A lazy schema's. */
  resolve(options: object): YupNode
  /** What `oneOf` lists. */
  _whitelist?: Set<unknown>
}

const describeDefined: Describe<YupNode> = (
  { type, fields, innerType, spec, _whitelist: listed },
  read,
): Json => {
  if (type === 'object') return objectOf(fields, read)
  if (type === 'array') return { type, items: innerType && read(innerType) }
  if (type === 'tuple') return { type: 'array', prefixItems: spec.types?.map(read) }
  const values = [...(listed ?? [])].filter((value) => value !== null && value !== undefined)
  // A list may hold references to other fields.
  return values.length && values.every((value) => typeof value !== 'object')
    ? { enum: values }
    : primitive(type)
}

export const describeYup: Describe<YupNode> = (node, read) => {
  if (node.type === 'lazy') return read(node.resolve({}))
  const { optional, nullable, default: given } = node.spec
  // Yup makes an object out of nothing, unless its default is set to `undefined`.
  const mayLack = optional && (node.type !== 'object' || 'default' in node.spec)
  const json = either(
    describeDefined(node, read),
    ...(nullable ? [NULL] : []),
    ...(mayLack ? [UNDEFINED] : []),
  )
  return given === undefined ? json : withDefault(json, given)
}
