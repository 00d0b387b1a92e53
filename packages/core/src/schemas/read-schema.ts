import { toShape } from '../shapes/from-json-schema'
import { schemaShapes } from '../shapes/from-schema'
import type { Json } from '../shapes/json-schema'
import type { Shapes } from '../shapes/shape'
import { readWith } from './describe'
import { describeEffect, type EffectNode } from './effect'
import { describeValibot } from './valibot'
import { describeYup, type YupNode } from './yup'
import { describeZod, type ZodNode } from './zod'
import { describeZod3, type Zod3Node } from './zod3'

function describe(schema: object): Json | undefined {
  const vendor = (schema as { '~standard'?: { vendor?: string } })['~standard']?.vendor
  if ('_zod' in schema) return readWith(describeZod, schema as ZodNode)
  if ((schema as Partial<Zod3Node>)._def?.typeName) return readWith(describeZod3, schema as Zod3Node)
  if ('__isYupSchema__' in schema) return readWith(describeYup, schema as unknown as YupNode)
  if ('ast' in schema) return readWith(describeEffect, schema.ast as EffectNode)
  // What wraps a Valibot schema may have nothing but `~standard`.
  return vendor === 'valibot' && 'type' in schema ? readWith(describeValibot, schema) : undefined
}

const known = new WeakMap<object, Shapes>()

/** What a schema takes. ArkType, and any library that has no reader here, is asked for its JSON Schema. */
export function readSchema(schema: object | undefined): Shapes {
  if (!schema) return []
  if (!known.has(schema)) {
    const json = describe(schema)
    known.set(schema, json ? [toShape(json)] : schemaShapes(schema))
  }
  return known.get(schema)!
}
