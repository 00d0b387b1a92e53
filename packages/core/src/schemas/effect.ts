import type { Json } from '../shapes/json-schema'
import {
  ANY,
  either,
  instanceOf,
  objectOf,
  primitive,
  UNDEFINED,
  withDefault,
  type Describe,
} from './describe'

/** Decodes a missing key. Gives an Option in Effect 3, and in Effect 4 an Effect of one. */
type Decode = (none: object, options: object) => { value?: unknown }

interface Member {
  name: string
  type: EffectNode
  isOptional?: boolean
}

/** A node of a schema's `ast`, in Effect 3 or 4. */
export interface EffectNode {
  _tag: string
  annotations?: Record<string | symbol, { id?: string; constructor?: { name: string } } | string | undefined>
  propertySignatures: Member[]
  indexSignatures: { type: EffectNode }[]
  elements: (EffectNode | Member)[]
  rest: (EffectNode | Member)[]
  types: EffectNode[]
  literal: unknown
  enums: [string, unknown][]
  // Effect 3
  from?: EffectNode
  transformation?: { propertySignatureTransformations?: { from: string; decode: Decode }[] }
  f?: () => EffectNode
  // Effect 4
  encoding?: { to: EffectNode; transformation: { decode?: { _tag: string; transform?: Decode } } }[]
  context?: { isOptional?: boolean }
  thunk?: () => EffectNode
}

const NONE = { _tag: 'None' }

function classOf({ annotations = {} }: EffectNode): Json {
  const instance = annotations[Symbol.for('effect/SchemaId/InstanceOf')]
  if (typeof instance === 'object') return instanceOf(instance.constructor)
  const { representation } = annotations
  const name =
    typeof representation === 'object'
      ? representation.id
      : annotations[Symbol.for('effect/annotation/Identifier')]
  const [, known] = /\b(Date|File)(FromSelf)?$/.exec(name as string) ?? []
  return known ? { class: known } : ANY
}

function describeStruct(node: EffectNode, read: (node: EffectNode) => Json, around?: EffectNode): Json {
  const decoders = around?.transformation?.propertySignatureTransformations
  const readMember = ({ name, type, isOptional }: Member): Json => {
    const last = type.encoding?.at(-1)
    if (!(isOptional ?? (last?.to ?? type).context?.isOptional)) return read(type)
    const decode = last?.transformation.decode
    const decoded = decode?._tag.includes('Optional')
      ? (decode.transform?.(NONE, {}).value as { value?: unknown } | undefined)
      : decoders?.find(({ from }) => from === name)?.decode(NONE, {})
    const json = either(read(type), UNDEFINED)
    return decoded?.value === undefined ? json : withDefault(json, decoded.value)
  }
  const members = Object.fromEntries(node.propertySignatures.map((member) => [member.name, member]))
  const [rest] = node.indexSignatures
  return objectOf(members, readMember, rest && read(rest.type))
}

export const describeEffect: Describe<EffectNode> = (node, read) => {
  const readItem = (item: EffectNode | Member): Json => read('_tag' in item ? item : item.type)
  if (node.from?._tag === 'TypeLiteral') return describeStruct(node.from, read, node)
  const input = node.from ?? node.encoding?.at(-1)?.to ?? (node.f ?? node.thunk)?.()
  if (input) return read(input)
  switch (node._tag) {
    case 'TypeLiteral':
    case 'Objects':
      return describeStruct(node, read)
    case 'TupleType':
    case 'Arrays':
      return {
        type: 'array',
        prefixItems: node.elements.map(readItem),
        items: node.rest[0] && readItem(node.rest[0]),
      }
    case 'Union':
      return either(...node.types.map(read))
    case 'Literal':
      return { enum: [node.literal] }
    case 'Enums':
    case 'Enum':
      return { enum: node.enums.map(([, value]) => value) }
    case 'TemplateLiteral':
      return primitive('string')
    case 'Declaration':
      return classOf(node)
    default:
      return primitive(node._tag.replace('Keyword', '').toLowerCase())
  }
}
