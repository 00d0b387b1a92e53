import { createFormStore, FormPayloadError } from 'form-payload-kit'
import { createField, createFields, getFormContext } from 'form-payload-kit/svelte'
import { useField, useFields, useFormContext } from 'form-payload-kit/vue'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { control, shown, type } from '../gestures'
import SvelteContext from './Context.svelte'
import VueContext from './Context.vue'
import SvelteFields from './Fields.svelte'
import SvelteNested from './Nested.svelte'
import VueNested from './Nested.vue'
import { description, forbidLogs, open, repeatedIds } from './open'
import SvelteTextField from './TextField.svelte'
import VueTextField from './TextField.vue'

describe.each(inBoth(VueNested, SvelteNested))('two $framework forms on one page', ({ render }) => {
  async function start() {
    const found: Record<'made' | 'own' | 'below', any>[] = []
    forbidLogs()
    render({ depth: 1, report: (depth: number, apis: any) => void (found[depth] = apis) })
    await settle()
    return { found, inner: found[0]!.made.form, outer: found[1]!.made.form }
  }

  it('keep their values, errors and ids apart', async () => {
    const { inner, outer } = await start()
    await type('Name 1', '!')
    await type('Unit 0', '?')
    expect(outer.getState().payload).toEqual({ name: 'name 1!', unit: 'unit 1' })
    expect(inner.getState().payload).toEqual({ name: 'name 0', unit: 'unit 0?' })
    inner.setErrors({ name: 'Inner' })
    outer.setErrors({ unit: 'Outer' })
    await settle()
    const controls = ['Name 0', 'Unit 0', 'Name 1', 'Unit 1'].map(control)
    expect(controls.map(description)).toEqual(['Inner', '', '', 'Outer'])
    expect(repeatedIds()).toEqual([])
  })

  it('are each the context of their own component and of those below', async () => {
    const { found } = await start()
    expect(found.map(({ made, own, below }) => [own === made, below === made])).toEqual([
      [true, true],
      [true, true],
    ])
  })

  it('let the option `form` pass over the nearest', async () => {
    await start()
    await type('Name 1', '!')
    expect(shown()).toBe('name 1!')
  })
})

// Vue's ids are unique within an app, and `app.config.idPrefix` keeps apps apart.
it('gives Svelte forms that are mounted apart their own ids, as they come and go', async () => {
  const { render } = inBoth(undefined, SvelteFields)[1]!
  const start = (label: string) => open(render, {}, { texts: [{ name: 'name', label }] })
  const first = await start('First')
  await start('Second')
  expect(repeatedIds()).toEqual([])
  first.destroy()
  await start('Third')
  expect(repeatedIds()).toEqual([])
})

describe('with no form', () => {
  const [vueField, svelteField] = inBoth(VueTextField, SvelteTextField)
  const [vueContext, svelteContext] = inBoth(VueContext, SvelteContext)

  it.each([
    { caller: 'useField', maker: 'useFormPayload', mount: () => vueField!.render({ name: 'a' }) },
    { caller: 'useFormContext', maker: 'useFormPayload', mount: () => vueContext!.render() },
    { caller: 'createField', maker: 'createFormPayload', mount: () => svelteField!.render({ name: 'a' }) },
    { caller: 'getFormContext', maker: 'createFormPayload', mount: () => svelteContext!.render() },
  ])('above, $caller says so and names $maker', ({ caller, maker, mount }) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    expect(mount).toThrow(new RegExp(`${caller} found no form.*${maker}`))
  })

  it.each(Object.entries({ useField, useFields, useFormContext, createField, createFields, getFormContext }))(
    'and no component, %s says so',
    (caller, call: (name?: any) => unknown) => {
      const attempt = () => call(caller.endsWith('Field') ? 'a' : undefined)
      expect(attempt).toThrow(FormPayloadError)
      expect(attempt).toThrow(`${caller} found no form`)
    },
  )
})

it.each(Object.entries({ useField, createField }))(
  '%s works outside a component, given `form`',
  (_, make) => {
    const form = createFormStore({ initial: { qty: 1 } })
    const field = make('qty', { form })
    expect([field.value, field.dirty]).toEqual([1, false])
    field.value = 2
    expect([form.get('qty'), field.value, field.dirty]).toEqual([2, 2, true])
  },
)
