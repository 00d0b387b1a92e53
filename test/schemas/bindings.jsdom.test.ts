import { type } from 'arktype'
import * as Effect from 'effect/Schema'
import { createFormPayload } from 'form-payload-kit/svelte'
import { useFormPayload } from 'form-payload-kit/vue'
import { derived, fromStore, writable } from 'svelte/store'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { computed, ref, shallowRef } from 'vue'
import { z } from 'zod'
import { mount } from '../../packages/core/test/mount'
import { settle } from '../../packages/core/test/store/user'

type Source = (first: any) => [source: unknown, set: (next: any) => void]
type Create = (options: any) => { form: any }

const inVue =
  (make: typeof shallowRef, wrap: (cell: any) => unknown): Source =>
  (first) => {
    const cell = make(first)
    return [wrap(cell), (next) => (cell.value = next)]
  }
const inSvelte =
  (wrap: (store: any) => unknown): Source =>
  (first) => {
    const store = writable(first)
    return [wrap(store), store.set]
  }

const sources: [string, Create, Source][] = [
  ['a Vue ref', useFormPayload, inVue(ref, (cell) => cell)],
  ['a Vue computed', useFormPayload, inVue(shallowRef, (cell) => computed(() => cell.value))],
  ['a Vue getter', useFormPayload, inVue(shallowRef, (cell) => () => cell.value)],
  ['a Svelte store', createFormPayload, inSvelte((store) => store)],
  ['a derived Svelte store', createFormPayload, inSvelte((store) => derived(store, (value) => value))],
  ['a Svelte getter', createFormPayload, inSvelte((store) => () => fromStore(store).current)],
]

const schemas: [string, (min: number) => unknown][] = [
  ['Zod', (min) => z.object({ n: z.number().min(min) })],
  ['ArkType', (min) => type.raw({ n: `number >= ${min}` })],
  [
    'Effect',
    (min) =>
      Effect.toStandardSchemaV1(
        Effect.Struct({ n: Effect.Number.check(Effect.isGreaterThanOrEqualTo(min)) }),
      ),
  ],
]

function start(create: Create, options: object, markup = '<input name="n" type="number" value="3">') {
  const onSubmit = vi.fn()
  const { form } = create({ ...options, onSubmit })
  onTestFinished(form.attach(mount(markup)))
  return {
    form,
    errors: () => Object.keys(form.getState().errors),
    sent: () => onSubmit.mock.calls.map(([data]) => data),
  }
}

describe.each(sources)('%s', (_, create, sourceOf) => {
  async function expectFollowed(option: string, strict: unknown, lax: unknown) {
    const [source, set] = sourceOf(strict)
    const { form, errors, sent } = start(create, { [option]: source })
    await form.submit()
    expect(errors()).toEqual(['n'])
    set(lax)
    await settle()
    expect(errors()).toEqual([])
    await form.submit()
    expect(sent()).toEqual([{ n: 3 }])
  }

  it.each(schemas)('holds a schema of %s', (_, make) => expectFollowed('schema', make(5), make(1)))

  it('holds rules', () => expectFollowed('rules', { n: () => 'Too small' }, { n: () => undefined }))

  it('holds rules for a field named subscribe', () =>
    expectFollowed(
      'rules',
      { subscribe: () => undefined, n: () => 'Too small' },
      { subscribe: () => undefined },
    ))

  it('gives fields the types of a later schema', async () => {
    const [schema, set] = sourceOf(z.object({ n: z.string() }))
    const { form, sent } = start(create, { schema }, '<input name="n" value="3">')
    set(z.object({ n: z.number() }))
    await settle()
    await form.submit()
    expect(sent()).toEqual([{ n: 3 }])
  })
})

describe.each<[string, Create]>([
  ['Vue', useFormPayload],
  ['Svelte', createFormPayload],
])('%s', (_, create) => {
  it.each(schemas)('does not take a schema of %s for a getter', async (_, make) => {
    const { form, errors } = start(create, { schema: make(5) })
    await form.submit()
    expect(errors()).toEqual(['n'])
  })

  it.each([
    ['plain', (value: unknown) => !value && 'Tick it'],
    ['async', async (value: unknown) => !value && 'Tick it'],
    ['async, with a context', async (_: unknown, { payload }: any) => !payload.subscribe && 'Tick it'],
  ])('does not take a rule named subscribe for a store: %s', async (_, subscribe) => {
    const { form, errors } = start(
      create,
      { rules: { subscribe } },
      '<input name="subscribe" type="checkbox">',
    )
    await form.submit()
    expect(errors()).toEqual(['subscribe'])
  })
})
