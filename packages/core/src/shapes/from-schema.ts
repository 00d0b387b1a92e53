import { getOwn, isObject } from '../paths/access'
import { toKey } from '../paths/parse-name'
import { AUTO, BOOLEAN, CHOICE, DATE, FILE, NUMBER, STRING, type ValueType } from '../values/value-types'
import type { Shape, Shapes } from './shape'

/** The keywords of JSON Schema that say what type a value has. */
interface Json {
  $ref?: string
  anyOf?: Json[]
  oneOf?: Json[]
  allOf?: Json[]
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  format?: string
  default?: unknown
  properties?: Record<string, Json>
  required?: string[]
  additionalProperties?: Json | boolean
  items?: Json | boolean
  prefixItems?: Json[]
  /** Ours: the class of a value that JSON has no type for. */
  class?: string
}

interface ZodNode {
  zodSchema: { _zod?: { def: { type: string }; bag?: { Class?: { name: string } } } }
  jsonSchema: Json
}

/** Each library has its own way to be told not to throw on a Date or a File. */
const LIBRARY_OPTIONS: Partial<Record<string, object>> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema: { _zod }, jsonSchema }: ZodNode) {
      const type = _zod?.def.type
      jsonSchema.class ??= type === 'date' ? 'Date' : type === 'undefined' ? type : _zod?.bag?.Class?.name
    },
  },
  arktype: {
    fallback: {
      date: () => ({ class: 'Date' }),
      proto: ({ proto }: { proto: { name: string } }) => ({ class: proto.name }),
      default: ({ base }: { base: Json }) => base,
    },
  },
  valibot: { errorMode: 'ignore' },
}

const TYPES: Partial<Record<string, ValueType>> = {
  number: NUMBER,
  boolean: BOOLEAN,
  Date: DATE,
  File: FILE,
  Blob: FILE,
}

function valuesOf(json: Json): unknown[] | undefined {
  return json.enum ?? ('const' in json ? [json.const] : undefined)
}

/** `'any'` where the schema does not say. */
function kindsOf(json: Json): string[] {
  if (json.class ?? json.format === 'binary') return [json.class ?? 'File']
  const kinds =
    valuesOf(json)?.map((value) => (value === null ? 'null' : typeof value)) ?? [json.type ?? 'any'].flat()
  return kinds.map((kind) => (kind === 'integer' ? 'number' : kind))
}

function typeOf(options: Json[], kinds: string[], nullable: boolean): ValueType | undefined {
  const texts = options.filter((json) => kindsOf(json).includes('string')).map(valuesOf)
  const listed = texts.every(Boolean)
  if (kinds.length > 1)
    return listed && kinds.every((kind) => /^(string|number|boolean)$/.test(kind)) ? AUTO : undefined
  if (kinds[0] !== 'string') return TYPES[kinds[0]!]
  return texts.some((values) => values?.includes('')) || !(listed || nullable) ? STRING : CHOICE
}

/** Whether a branch of a union can still be the one, by the constants that the value has so far. */
function fits({ properties = {} }: Json, value: unknown): boolean {
  return Object.entries(properties).every(([key, json]) => {
    const given = getOwn(value, key)
    return given === undefined || (valuesOf(json)?.includes(given) ?? true)
  })
}

function toShape(root: Json): Shape {
  const ids = new Map<Json, number>()
  const made = new Map<string, Shape>()

  /** The plain schemas that a reference or a union stands for. */
  function flatten(json: Json | boolean | undefined, above: Json[] = []): Json[] {
    if (typeof json !== 'object' || above.includes(json)) return []
    const steps = json.$ref
      ?.split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    const inner = steps
      ? [(steps.reduce(getOwn, root) ?? {}) as Json]
      : (json.anyOf ?? json.oneOf ?? json.allOf)
    if (!inner || json.properties) return [json]
    const options = inner.flatMap((part) => flatten(part, [...above, json]))
    if (!json.allOf || !options.every((part) => part.properties)) return options
    const properties = Object.fromEntries(options.flatMap((part) => Object.entries(part.properties!)))
    // Kept on the node, so that a recursive schema meets the same object again.
    return [
      Object.assign(json, {
        type: 'object',
        properties,
        required: options.flatMap((part) => part.required ?? []),
      }),
    ]
  }

  function shapeOf(parts: (Json | boolean | undefined)[]): Shape | undefined {
    const options = [...new Set(parts.flatMap((part) => flatten(part)))]
    if (!options.length) return undefined
    const id = options
      .map((json) => ids.get(json) ?? ids.set(json, ids.size).size - 1)
      .sort()
      .join()
    if (made.has(id)) return made.get(id)
    const all = new Set(options.flatMap(kindsOf))
    all.delete('undefined')
    const shape: Shape = { source: 'schema', nullable: all.delete('null') }
    made.set(id, shape)
    const kinds = [...all]
    const kind = kinds.length === 1 && kinds[0]
    if (kind !== 'array' && kind !== 'object')
      return Object.assign(shape, { type: typeOf(options, kinds, !!shape.nullable) })

    const branches = options.filter((json) => kindsOf(json).includes(kind))
    const membersOf = (json: Json): object => json.properties ?? json.prefixItems ?? {}
    shape.container = kind
    shape.rest = shapeOf(branches.map((json) => json.items ?? json.additionalProperties))
    shape.keys = new Map()
    for (const key of new Set(branches.flatMap((json) => Object.keys(membersOf(json))))) {
      const child = shapeOf(branches.map((json) => getOwn(membersOf(json), key) as Json | undefined))
      if (child) shape.keys.set(toKey(key), child)
    }
    const holds = (value: () => unknown, test: (json: Json) => unknown): boolean => {
      const possible = branches.length > 1 ? branches.filter((json) => fits(json, value())) : branches
      return possible.length > 0 && possible.every(test)
    }
    shape.requires = (key, value) => holds(value, (json) => json.required?.includes(`${key}`))
    shape.needs = (key, value) =>
      holds(
        () => value,
        (json) =>
          json.required?.includes(`${key}`) || getOwn(getOwn(json.properties, key), 'default') !== undefined,
      )
    return shape
  }

  return shapeOf([root]) ?? { source: 'schema' }
}

const derived = new WeakMap<object, Shapes>()

/** The types of a schema's input, where it offers Standard JSON Schema. What it cannot tell is left alone. */
export function schemaShapes(schema: object | undefined): Shapes {
  if (!schema) return []
  if (derived.has(schema)) return derived.get(schema)!
  const { vendor = '', jsonSchema } =
    (schema as { '~standard'?: { vendor?: string; jsonSchema?: { input(options: object): unknown } } })[
      '~standard'
    ] ?? {}
  let json: unknown
  try {
    json = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] })
  } catch {
    // A schema that JSON cannot express still validates.
  }
  const shapes = isObject(json) ? [toShape(json)] : []
  derived.set(schema, shapes)
  return shapes
}
