import { type } from 'arktype'
import * as Effect from 'effect/Schema'
import { createFormStore, type FormStore } from 'form-payload-kit'
import { defaultsOf, typesOf } from 'form-payload-kit/schemas'
import { createFormPayload } from 'form-payload-kit/svelte'
import { useFormPayload } from 'form-payload-kit/vue'
import { readable } from 'svelte/store'
import { expectTypeOf, it } from 'vitest'
import { computed, shallowRef } from 'vue'
import { z } from 'zod'

const schema = z.object({ n: z.string().transform(Number) })
const ark = type({ n: 'string' })
const effect = Effect.toStandardSchemaV1(Effect.Struct({ n: Effect.String }))
type Form = FormStore<{ n: string }>

it('infers the form from a schema in a ref, a getter or a store', () => {
  expectTypeOf(useFormPayload({ schema: computed(() => schema) }).form).toEqualTypeOf<Form>()
  expectTypeOf(useFormPayload({ schema: shallowRef(schema) }).form).toEqualTypeOf<Form>()
  expectTypeOf(useFormPayload({ schema: () => schema }).form).toEqualTypeOf<Form>()
  expectTypeOf(createFormPayload({ schema: readable(schema) }).form).toEqualTypeOf<Form>()
  expectTypeOf(createFormPayload({ schema: () => schema }).form).toEqualTypeOf<Form>()
})

it('infers it from a schema that is a function', () => {
  expectTypeOf(useFormPayload({ schema: ark }).form).toEqualTypeOf<Form>()
  expectTypeOf(useFormPayload({ schema: () => ark }).form).toEqualTypeOf<Form>()
  expectTypeOf(createFormPayload({ schema: ark }).form).toEqualTypeOf<Form>()
  expectTypeOf(useFormPayload({ schema: effect }).form).toEqualTypeOf<FormStore<{ readonly n: string }>>()
  expectTypeOf(createFormPayload({ schema: effect }).form).toEqualTypeOf<FormStore<{ readonly n: string }>>()
})

it('gives onSubmit the output', () => {
  useFormPayload({
    schema: () => schema,
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ n: number }>(),
  })
  createFormPayload({
    schema: readable(schema),
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ n: number }>(),
  })
})

it('checks the paths of rules in a getter', () => {
  useFormPayload({ schema, rules: () => ({ n: (n) => !n && 'Fill' }) })
  createFormPayload({ schema, rules: () => ({ n: (n) => !n && 'Fill' }) })
  // @ts-expect-error there is no such field
  useFormPayload({ schema, rules: () => ({ m: () => 'Fill' }) })
  // @ts-expect-error there is no such field
  createFormPayload({ schema, rules: () => ({ m: () => 'Fill' }) })
})

it('takes typesOf and defaultsOf', () => {
  expectTypeOf(defaultsOf(schema)).toEqualTypeOf<{ n?: string }>()
  expectTypeOf(
    createFormStore({ schema, types: typesOf(schema), initial: defaultsOf(schema) }),
  ).toEqualTypeOf<Form>()
})
