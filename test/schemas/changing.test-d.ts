import { defaultsOf, typesOf } from 'form-payload-kit/schemas'
import { createFormPayload } from 'form-payload-kit/svelte'
import { useFormPayload } from 'form-payload-kit/vue'
import { readable } from 'svelte/store'
import { expectTypeOf, it } from 'vitest'
import { computed } from 'vue'
import { z } from 'zod'

const schema = z.object({ a: z.number().default(1) })
type Held = number | null | undefined

it('types a form by a schema that may change', () => {
  expectTypeOf(useFormPayload({ schema: computed(() => schema) }).form.get('a')).toEqualTypeOf<Held>()
  expectTypeOf(useFormPayload({ schema: () => schema }).form.get('a')).toEqualTypeOf<Held>()
  expectTypeOf(createFormPayload({ schema: readable(schema) }).form.get('a')).toEqualTypeOf<Held>()
  expectTypeOf(createFormPayload({ schema: () => schema }).form.get('a')).toEqualTypeOf<Held>()
})

it('takes what `typesOf` and `defaultsOf` give', () => {
  const { form } = useFormPayload({ schema, types: typesOf(schema), initial: defaultsOf(schema) })
  expectTypeOf(form.get('a')).toEqualTypeOf<Held>()
})
