import { isObject } from '../paths/access'
import { toShape } from './from-json-schema'
import type { Json } from './json-schema'
import type { Shapes } from './shape'

interface ZodNode {
  _zod?: { def: { type: string; in?: ZodNode }; bag?: { Class?: { name: string } } }
}

/** Each library has its own way to be told not to throw on a Date or a File. */
const LIBRARY_OPTIONS: Partial<Record<string, object>> = {
  zod: {
    unrepresentable: 'any',
    // Metadata says nothing of types, and Zod throws on an id that is used twice.
    metadata: new Map(),
    override({ zodSchema: { _zod }, jsonSchema }: { zodSchema: ZodNode; jsonSchema: Json }) {
      const type = _zod?.def.type ?? ''
      jsonSchema.class ??=
        type === 'date' ? 'Date' : /^(undefined|bigint)$/.test(type) ? type : _zod?.bag?.Class?.name
      jsonSchema.preprocessed ||= _zod?.def.in?._zod?.def.type === 'transform'
    },
  },
  arktype: {
    fallback: {
      date: () => ({ class: 'Date' }),
      domain: ({ domain }: { domain: string }) => ({ class: domain }),
      proto: ({ proto }: { proto: { name: string } }) => ({ class: proto.name }),
      defaultValue: ({ base, value }: { base: Json; value: unknown }) => ({ ...base, default: value }),
      default: ({ base }: { base: Json }) => base,
    },
  },
  valibot: { errorMode: 'ignore' },
}

interface Standard {
  vendor?: string
  jsonSchema?: { input(options: object): unknown }
}

const derived = new WeakMap<object, Shapes>()

/** The types of a schema's input, where it offers Standard JSON Schema. What it cannot tell is left alone. */
export function schemaShapes(schema: object | undefined): Shapes {
  if (!schema) return []
  if (derived.has(schema)) return derived.get(schema)!
  const { vendor = '', jsonSchema } = (schema as { '~standard'?: Standard })['~standard'] ?? {}
  let json: unknown
  try {
    json = jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] })
  } catch {
    // A schema that JSON cannot express still validates.
  }
  const shapes = isObject(json) ? [toShape(json, vendor === 'effect')] : []
  derived.set(schema, shapes)
  return shapes
}
