import { type } from 'arktype'
import { succeed } from 'effect/Effect'
import * as E4 from 'effect/Schema'
import * as E3 from 'effect3/Schema'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod3'

type Test = (value: any) => boolean

/** One vocabulary for every library, so that a schema is written once. */
export interface Library {
  name: string
  /** Whether the store finds its types without `typesOf`. */
  offersTypes?: boolean
  text(minLength?: number): any
  number(min?: number): any
  boolean(): any
  date(): any
  oneOf(...values: (string | number | boolean)[]): any
  list(item: any, minLength?: number): any
  tuple(...items: any[]): any
  object(members: Record<string, any>): any
  optional(schema: any): any
  nullable(schema: any): any
  withDefault(schema: any, value: unknown): any
  /** A check on an object, which reports at one of its keys. */
  across(object: any, key: string, test: Test): any
  refine(schema: any, test: Test): any
  bigint?(): any
  record?(value: any): any
  union?(...options: any[]): any
  tagged?(key: string, ...options: any[]): any
  /** Makes a Standard Schema of it. */
  finish?(schema: any): any
}

const MESSAGE = 'Refused'

function classicZod(name: string, zod: typeof z): Library {
  return {
    name,
    offersTypes: zod === z,
    text: (min) => (min ? zod.string().min(min) : zod.string()),
    number: (min) => (min ? zod.number().min(min) : zod.number()),
    boolean: () => zod.boolean(),
    date: () => zod.date(),
    bigint: () => zod.bigint(),
    oneOf: (...values) =>
      values.length === 1
        ? zod.literal(values[0])
        : typeof values[0] === 'string'
          ? zod.enum(values as string[])
          : zod.union(values.map((value) => zod.literal(value))),
    list: (item, min) => (min ? zod.array(item).min(min) : zod.array(item)),
    tuple: (...items) => zod.tuple(items as [any]),
    object: (members) => zod.object(members),
    record: (value) => zod.record(zod.string(), value),
    union: (...options) => zod.union(options),
    tagged: (key, ...options) => zod.discriminatedUnion(key, options as [any]),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.nullable(),
    withDefault: (schema, value) => schema.default(value),
    across: (object, key, test) => object.refine(test, { path: [key] }),
    refine: (schema, test) => schema.refine(test),
  }
}

const zodMini: Library = {
  name: 'zod/mini',
  text: (min = 0) => mini.string().check(mini.minLength(min)),
  number: (min) => (min ? mini.number().check(mini.gte(min)) : mini.number()),
  boolean: mini.boolean,
  date: mini.date,
  bigint: mini.bigint,
  oneOf: (...values) => mini.literal(values),
  list: (item, min = 0) => mini.array(item).check(mini.minLength(min)),
  tuple: (...items) => mini.tuple(items as [any]),
  object: mini.object,
  record: (value) => mini.record(mini.string(), value),
  union: (...options) => mini.union(options),
  tagged: (key, ...options) => mini.discriminatedUnion(key, options as [any]),
  optional: mini.optional,
  nullable: mini.nullable,
  withDefault: mini._default,
  across: (object, key, test) => object.check(mini.refine(test, { path: [key] })),
  refine: (schema, test) => schema.check(mini.refine(test)),
}

const valibot: Library = {
  name: 'Valibot',
  text: (min) => (min ? v.pipe(v.string(), v.minLength(min)) : v.string()),
  number: (min) => (min ? v.pipe(v.number(), v.minValue(min)) : v.number()),
  boolean: v.boolean,
  date: v.date,
  bigint: v.bigint,
  oneOf: (...values) => (values.length === 1 ? v.literal(values[0]!) : v.picklist(values as string[])),
  list: (item, min = 0) => v.pipe(v.array(item), v.minLength(min)),
  tuple: (...items) => v.tuple(items),
  object: v.object,
  record: (value) => v.record(v.string(), value),
  union: (...options) => v.union(options),
  tagged: (key, ...options) => v.variant(key, options),
  optional: v.optional,
  nullable: v.nullable,
  withDefault: v.optional,
  across: (object, key, test) => v.pipe(object, v.forward(v.check(test), [key] as never)),
  refine: (schema, test) => v.pipe(schema, v.check(test)),
}

const ark = (definition: unknown): any => type.raw(definition)
const arkUnion = (...options: any[]) => options.reduce((all, option) => all.or(option))

const arkType: Library = {
  name: 'ArkType',
  offersTypes: true,
  text: (min) => ark(min ? `string >= ${min}` : 'string'),
  number: (min) => ark(min ? `number >= ${min}` : 'number'),
  boolean: () => ark('boolean'),
  date: () => ark('Date'),
  bigint: () => ark('bigint'),
  oneOf: (...values) => type.enumerated(...values),
  list: (item, min = 0) => item.array().atLeastLength(min),
  tuple: (...items) => ark(items),
  object: ark,
  record: (value) => ark({ '[string]': value }),
  union: arkUnion,
  tagged: (_, ...options) => arkUnion(...options),
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.or('null'),
  withDefault: (schema, value) => schema.default(typeof value === 'object' ? () => value : value),
  across: (object, key, test) =>
    object.narrow((data: any, context: any) => test(data) || context.reject({ relativePath: [key] })),
  refine: (schema, test) => schema.narrow(test),
}

const effect4: Library = {
  name: 'Effect 4',
  text: (min = 0) => E4.String.check(E4.isMinLength(min)),
  number: (min) => (min ? E4.Number.check(E4.isGreaterThanOrEqualTo(min)) : E4.Number),
  boolean: () => E4.Boolean,
  date: () => E4.Date,
  bigint: () => E4.BigInt,
  oneOf: (...values) => (values.length === 1 ? E4.Literal(values[0]!) : E4.Literals(values)),
  list: (item, min = 0) => E4.Array(item).check(E4.isMinLength(min)),
  tuple: (...items) => E4.Tuple(items),
  object: E4.Struct,
  record: (value) => E4.Record(E4.String, value),
  union: (...options) => E4.Union(options),
  tagged: (_, ...options) => E4.Union(options),
  optional: E4.optional,
  nullable: E4.NullOr,
  withDefault: (schema, value) => schema.pipe(E4.withDecodingDefault(succeed(value))),
  across: (object, key, test) =>
    object.check(E4.makeFilter((data) => test(data) || { path: [key], issue: MESSAGE })),
  refine: (schema, test) => schema.check(E4.makeFilter(test)),
  finish: E4.toStandardSchemaV1,
}

const effect3: Library = {
  name: 'Effect 3',
  text: (min = 0) => E3.String.pipe(E3.minLength(min)),
  number: (min) => (min ? E3.Number.pipe(E3.greaterThanOrEqualTo(min)) : E3.Number),
  boolean: () => E3.Boolean,
  date: () => E3.DateFromSelf,
  bigint: () => E3.BigIntFromSelf,
  oneOf: (...values) => E3.Literal(...values),
  list: (item, min) => (min ? E3.Array(item).pipe(E3.minItems(min)) : E3.Array(item)),
  tuple: (...items) => E3.Tuple(...items),
  object: (members) => E3.Struct(members),
  record: (value) => E3.Record({ key: E3.String, value }),
  union: (...options) => E3.Union(...options),
  tagged: (_, ...options) => E3.Union(...options),
  optional: E3.optional,
  nullable: E3.NullOr,
  withDefault: (schema, value) => E3.optionalWith(schema, { default: () => value }),
  across: (object, key, test) =>
    object.pipe(E3.filter((data) => test(data) || { path: [key], message: MESSAGE })),
  refine: (schema, test) => schema.pipe(E3.filter(test)),
  finish: E3.standardSchemaV1,
}

const yupLibrary: Library = {
  name: 'Yup',
  text: (min = 0) => yup.string().defined().min(min),
  number: (min) => (min ? yup.number().required().min(min) : yup.number().required()),
  boolean: () => yup.boolean().required(),
  date: () => yup.date().required(),
  oneOf: (...values) => (yup as any)[typeof values[0]]().required().oneOf(values),
  list: (item, min = 0) => yup.array(item).required().min(min),
  tuple: (...items) => yup.tuple(items as [any]).required(),
  object: (members) => yup.object(members),
  optional: (schema) => schema.optional().default(undefined),
  nullable: (schema) => schema.nullable(),
  withDefault: (schema, value) => schema.default(value),
  across: (object, key, test) =>
    object.test(
      (data: any, { path, createError }: any) =>
        !data || test(data) || createError({ path: path ? `${path}.${key}` : key }),
    ),
  refine: (schema, test) =>
    schema.test((value: unknown) => value === undefined || value === null || test(value)),
}

export const libraries = [
  classicZod('Zod 4', z),
  zodMini,
  classicZod('Zod 3', z3 as never),
  valibot,
  arkType,
  effect4,
  effect3,
  yupLibrary,
]

/** The schema of a whole form, from its members or from a schema. */
export function formSchema(library: Library, given: any) {
  const isMembers = Object.getPrototypeOf(given) === Object.prototype && !('~standard' in given)
  const schema = isMembers ? library.object(given) : given
  return library.finish?.(schema) ?? schema
}
