import {
  either,
  enumOf,
  instanceOf,
  listedIn,
  NULL,
  objectOf,
  primitive,
  UNDEFINED,
  withDefault,
  without,
  type Describe,
} from './describe'

/** Zod 4 and zod/mini. They keep `_zod.def` stable for libraries. */
export interface ZodNode {
  _zod: {
    bag?: { Class?: { name: string } }
    def: Record<
      'innerType' | 'element' | 'left' | 'right' | 'keyType' | 'valueType' | 'in' | 'out',
      ZodNode
    > & {
      type: string
      shape: Record<string, ZodNode>
      catchall?: ZodNode
      options: ZodNode[]
      items: ZodNode[]
      rest?: ZodNode | null
      values: unknown[]
      entries: Record<string, unknown>
      partial?: boolean
      defaultValue: unknown
      getter: () => ZodNode
    }
  }
}

export const describeZod: Describe<ZodNode> = ({ _zod: { def, bag } }, read) => {
  switch (def.type) {
    case 'object':
      return objectOf(
        def.shape,
        read,
        def.catchall && def.catchall._zod.def.type !== 'never' ? read(def.catchall) : undefined,
      )
    case 'record': {
      const propertyNames = read(def.keyType)
      const keys = def.partial ? [] : listedIn(propertyNames)
      if (keys.length) return objectOf(Object.fromEntries(keys.map((key) => [key, def.valueType])), read)
      return { type: 'object', propertyNames, additionalProperties: read(def.valueType) }
    }
    case 'array':
      return { type: 'array', items: read(def.element) }
    case 'tuple':
      return { type: 'array', prefixItems: def.items.map(read), items: def.rest ? read(def.rest) : undefined }
    case 'union':
      return either(...def.options.map(read))
    case 'intersection':
      return { allOf: [read(def.left), read(def.right)] }
    case 'optional':
      return either(read(def.innerType), UNDEFINED)
    case 'nullable':
      return either(read(def.innerType), NULL)
    case 'default':
    case 'prefault':
      return withDefault(read(def.innerType), () => def.defaultValue)
    case 'catch':
    case 'readonly':
    case 'success':
      return read(def.innerType)
    case 'nonoptional':
      return without(read(def.innerType), 'undefined')
    case 'pipe':
      return def.in._zod.def.type === 'transform'
        ? { ...either(read(def.out)), preprocessed: true }
        : read(def.in)
    case 'lazy':
      return read(def.getter())
    case 'literal':
      return { enum: def.values }
    case 'enum':
      return enumOf(def.entries)
    case 'template_literal':
      return primitive('string')
    case 'custom':
      return instanceOf(bag?.Class)
    default:
      return primitive(def.type)
  }
}
