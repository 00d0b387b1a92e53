import { either, enumOf, NULL, objectOf, primitive, UNDEFINED, withDefault, type Describe } from './describe'

export interface Zod3Node {
  _def: Record<
    'innerType' | 'type' | 'schema' | 'left' | 'right' | 'keyType' | 'valueType' | 'in' | 'catchall',
    Zod3Node
  > & {
    typeName: string
    shape: () => Record<string, Zod3Node>
    options: Zod3Node[] | Map<unknown, Zod3Node>
    items: Zod3Node[]
    rest: Zod3Node | null
    value: unknown
    values: Record<string, unknown>
    effect: { type: string }
    defaultValue: () => unknown
    getter: () => Zod3Node
  }
}

export const describeZod3: Describe<Zod3Node> = ({ _def: def }, read) => {
  const type = def.typeName.slice('Zod'.length)
  switch (type) {
    case 'Object':
      return objectOf(
        def.shape(),
        read,
        def.catchall._def.typeName === 'ZodNever' ? undefined : read(def.catchall),
      )
    case 'Record':
      return { type: 'object', propertyNames: read(def.keyType), additionalProperties: read(def.valueType) }
    case 'Array':
      return { type: 'array', items: read(def.type) }
    case 'Tuple':
      return { type: 'array', prefixItems: def.items.map(read), items: def.rest ? read(def.rest) : undefined }
    case 'Union':
    case 'DiscriminatedUnion':
      return either(...[...def.options.values()].map(read))
    case 'Intersection':
      return { allOf: [read(def.left), read(def.right)] }
    case 'Optional':
      return either(read(def.innerType), UNDEFINED)
    case 'Nullable':
      return either(read(def.innerType), NULL)
    case 'Default':
      return withDefault(read(def.innerType), def.defaultValue)
    case 'Catch':
    case 'Readonly':
      return read(def.innerType)
    case 'Branded':
      return read(def.type)
    case 'Effects':
      return { ...either(read(def.schema)), preprocessed: def.effect.type === 'preprocess' }
    case 'Pipeline':
      return read(def.in)
    case 'Lazy':
      return read(def.getter())
    case 'Literal':
      return { enum: [def.value] }
    case 'Enum':
    case 'NativeEnum':
      return enumOf(def.values)
    default:
      return primitive(type.toLowerCase())
  }
}
