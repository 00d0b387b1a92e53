import { type } from 'arktype'
import { createFormPayload } from 'form-payload-kit/svelte'
import { useFormPayload } from 'form-payload-kit/vue'
import { writable } from 'svelte/store'
import { describe, expect, it } from 'vitest'
import { computed, ref } from 'vue'
import { z } from 'zod'
import { settle } from '../../packages/core/test/store/user'

type Make = (options: any) => { form: ReturnType<typeof useFormPayload>['form'] }

const asRef = (wrap: (cell: any) => unknown) => (first: unknown) => {
  const cell = ref(first)
  return [wrap(cell), (next: unknown) => (cell.value = next)] as const
}
const asStore = (first: unknown) => {
  const store = writable(first)
  return [{ subscribe: store.subscribe }, store.set] as const
}

describe.each([
  ['a ref', useFormPayload as Make, asRef((cell) => cell)],
  ['a computed', useFormPayload as Make, asRef((cell) => computed(() => cell.value))],
  ['a getter', useFormPayload as Make, asRef((cell) => () => cell.value)],
  ['a store', createFormPayload as Make, asStore],
])('as %s', (_, make, source) => {
  it.each([
    ['schema', z.object({ a: z.number().min(5) }), type({ a: 'number' })],
    ['rules', { a: () => 'No' }, { a: () => undefined }],
  ])('a change of `%s` checks again what shows', async (option, strict, lenient) => {
    const [given, change] = source(strict)
    const { form } = make({ initial: { a: 1 }, [option]: given })
    expect(await form.submit()).toBe(false)
    expect(Object.keys(form.getState().errors)).toEqual(['a'])
    change(lenient)
    await settle()
    expect(form.getState().errors).toEqual({})
    expect(await form.submit()).toBe(true)
  })
})

it.each([useFormPayload, createFormPayload] as Make[])(
  'takes neither a callable schema nor a rule for a source',
  async (make) => {
    const rules = { subscribe: (ticked: unknown) => (ticked ? undefined : 'Tick it') }
    const { form } = make({ initial: { a: 'x' }, schema: type({ a: 'number' }), rules })
    await form.validate()
    expect(Object.keys(form.getState().errors)).toEqual(['a', 'subscribe'])
  },
)
