import {
  ANY,
  either,
  instanceOf,
  NULL,
  objectOf,
  primitive,
  UNDEFINED,
  withDefault,
  without,
  type Describe,
} from './describe'

/** A pipe has the keys of its first schema, which is the one that takes the input. */
export type ValibotNode = Record<'wrapped' | 'item' | 'key' | 'value', object> & {
  type: string
  entries: Record<string, object>
  rest?: object
  items: object[]
  options: unknown[]
  literal: unknown
  default?: unknown
  class?: { name: string }
  getter: (input: unknown) => object
}

export const describeValibot: Describe<object> = (given, read) => {
  const node = given as ValibotNode
  const { type } = node
  if (/object(_with_rest)?$/.test(type))
    return objectOf(
      node.entries,
      read,
      node.rest ? read(node.rest) : type === 'loose_object' ? ANY : undefined,
    )
  if (/tuple/.test(type))
    return { type: 'array', prefixItems: node.items.map(read), items: node.rest && read(node.rest) }
  if (/^(exact_optional|optional|undefinedable|nullable|nullish)$/.test(type)) {
    const blanks = type === 'nullable' ? [NULL] : type === 'nullish' ? [NULL, UNDEFINED] : [UNDEFINED]
    const json = either(read(node.wrapped), ...blanks)
    return node.default === undefined ? json : withDefault(json, node.default)
  }
  switch (type) {
    case 'record':
      return { type: 'object', propertyNames: read(node.key), additionalProperties: read(node.value) }
    case 'array':
      return { type: 'array', items: read(node.item) }
    case 'union':
    case 'variant':
      return either(...(node.options as object[]).map(read))
    case 'intersect':
      return { allOf: (node.options as object[]).map(read) }
    case 'non_optional':
      return without(read(node.wrapped), 'undefined')
    case 'non_nullable':
      return without(read(node.wrapped), 'null')
    case 'non_nullish':
      return without(read(node.wrapped), 'undefined', 'null')
    case 'lazy':
      return read(node.getter(undefined))
    case 'literal':
      return { enum: [node.literal] }
    case 'picklist':
    case 'enum':
      return { enum: node.options }
    case 'instance':
      return instanceOf(node.class)
    default:
      return primitive(type)
  }
}
