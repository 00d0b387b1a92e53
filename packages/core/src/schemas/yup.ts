import type { Json } from '../shapes/json-schema'
import { either, NULL, objectOf, primitive, UNDEFINED, withDefault, type Describe } from './describe'

export interface YupNode {
  type: string
  fields: Record<string, YupNode>
  innerType?: YupNode
  spec: { optional?: boolean; nullable?: boolean; default?: unknown; types?: YupNode[] }
  /** The first is Yup's own cast. */
  transforms: unknown[]
  /** A lazy schema's. */
  resolve(options: object): YupNode
  tests: { OPTIONS?: { name?: string } }[]
  conditions: unknown[]
  isValidSync(value: unknown): boolean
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

/** Yup runs a check across fields whatever those hold, so no trial run could tell it from the field's own. */
function takesEmptyText(node: YupNode): boolean {
  // A test of the user's is not run for this, since it may ask a server.
  const isPlain = node.tests.every(({ OPTIONS }) =>
    /^(min|max|length|matches|email|url|trim)$/.test(`${OPTIONS?.name}`),
  )
  return (
    node.type === 'string' &&
    isPlain &&
    !node.conditions.length &&
    !node.spec.nullable &&
    node.isValidSync('')
  )
}

export const describeYup: Describe<YupNode> = (node, read) => {
  if (node.type === 'lazy') return read(node.resolve({}))
  const { optional, nullable, default: given } = node.spec
  // Yup makes an object out of nothing, unless its default is set to `undefined`.
  const mayLack = optional && (node.type !== 'object' || 'default' in node.spec)
  const json = either(
    describeDefined(node, read),
    ...(nullable ? [NULL] : []),
    ...(takesEmptyText(node) ? [{ enum: [''] }] : []),
    ...(mayLack ? [UNDEFINED] : []),
  )
  json.preprocessed = node.type === 'number' && node.transforms.length > 1
  return given === undefined ? json : withDefault(json, given)
}
