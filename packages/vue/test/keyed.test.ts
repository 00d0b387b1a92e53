import { useFormPayload, type UseFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it } from 'vitest'
import { computed, h, inject, isReadonly, isRef, onUpdated, provide, ref, toRaw, watch } from 'vue'
import { settle } from '../../core/test/store/user'
import { isBefore, pinned } from '../../../test/versions/pinned'
import { renderTemplate } from './render'

type Api = UseFormPayload<any>

function renderForm(template: string, components = {}, setup: (api: Api) => object = () => ({})) {
  const rendered = renderTemplate(
    `<form v-form-payload="form"><input name="a"><input name="b">${template}</form>`,
    () => {
      const api = useFormPayload<any>()
      provide('api', api)
      return { ...api, ...setup(api) }
    },
    components,
  )
  /** Shows just these errors, and returns the page's text. */
  async function show(errors: Record<string, string>) {
    rendered.api.form.setErrors(errors)
    await settle()
    return rendered.page.textContent!.replace(/\s/g, '')
  }
  return { ...rendered, show }
}

// Renders by key need what `track` returns, which is nothing before 3.5.1 and in 3.6.
const byVersion = { skip: isBefore('vue', '3.5.1'), fails: pinned.vue?.startsWith('3.6.') }

describe.each<[string, () => Api]>([
  ['inject the refs', () => inject<Api>('api')!],
  ['call useFormPayload', () => useFormPayload(inject<Api>('api')!.form)],
])('of 1,000 components that %s', (_, use) => {
  it('one renders for one error, and one for one touch', { timeout: 30_000, ...byVersion }, async () => {
    const log: string[] = []
    const Field = {
      props: ['name'],
      template: '<p :id="name"><input :name>{{ errors[name] }}{{ touched[name] }}</p>',
      setup(props) {
        onUpdated(() => log.push(props.name))
        const { errors, touched } = use()
        return { errors, touched }
      },
    }
    // The summary depends on the whole, and must not make the fields do so.
    const Summary = { props: ['errors'], template: '{{ Object.keys(errors).length }}' }
    const { show, control, page } = renderForm(
      '<Summary :errors /><Field v-for="n in 1000" :name="`f${n}`" />',
      {
        Field,
        Summary,
      },
    )
    await settle()

    expect([await show({ f7: 'x' }), log.splice(0)]).toEqual(['1x', ['f7']])
    expect([await show({ f7: 'x', f9: 'y' }), log.splice(0)]).toEqual(['2xy', ['f9']])
    expect([await show({ f7: 'z', f9: 'y' }), log.splice(0)]).toEqual(['2zy', ['f7']])
    expect([await show({ f9: 'y' }), log.splice(0)]).toEqual(['1y', ['f7']])

    control('f3').focus()
    control('f3').blur()
    await settle()
    expect([page.querySelector('#f3')!.textContent, log]).toEqual(['true', ['f3']])
  })
})

it.each([
  ['{{ Object.keys(errors).join() }}', 'a', 'a,b', ''],
  ['<i v-for="(message, name) in errors">{{ name }}{{ message }}</i>', 'ax', 'axby', ''],
  ['{{ JSON.stringify(errors) }}', '{"a":"x"}', '{"a":"x","b":"y"}', '{}'],
  ['{{ errors }}', '{"a":"x"}', '{"a":"x","b":"y"}', '{}'],
  [`{{ 'b' in errors }}`, 'false', 'true', 'false'],
  [`{{ Object.hasOwn(errors, 'b') }}`, 'false', 'true', 'false'],
])('%s follows the errors', async (template, ...texts) => {
  const { show } = renderForm(template)
  expect([await show({ a: 'x' }), await show({ a: 'x', b: 'y' }), await show({})]).toEqual(texts)
})

it('is a read-only ref to the plain snapshot outside a render', async () => {
  const calls: unknown[] = []
  const { api, show } = renderForm('{{ errors.a }}', {}, ({ errors }) => {
    watch(errors, (now, before) => calls.push(structuredClone([now, before])))
    return {}
  })
  await show({ a: 'x' })
  await show({ b: 'y' })
  expect(calls).toEqual([
    [{ a: 'x' }, {}],
    [{ b: 'y' }, { a: 'x' }],
  ])
  expect(api.errors.value).toBe(api.form.getState().errors)
  expect([isRef(api.errors), isReadonly(api.errors)]).toEqual([true, true])
})

it('gives the plain snapshot to a computed that first runs in a render', async () => {
  const { show } = renderForm('{{ one }}|{{ all.a }}|{{ copy.b }}', {}, ({ errors }) => ({
    one: computed(() => errors.value.b),
    all: computed(() => errors.value),
    copy: computed(() => structuredClone(errors.value)),
  }))
  expect([await show({ b: 'y' }), await show({ a: 'x' })]).toEqual(['y||y', '|x|'])
})

describe('as a prop', () => {
  const Slotted = { template: '<slot :errors />', setup: () => ({ errors: inject<Api>('api')!.errors }) }

  it.each([
    '<Child :errors />',
    '{{ errors.a }}<Child :errors />',
    '<Child :errors />{{ errors.a }}',
    '<Slotted v-slot="slot">{{ slot.errors.a }}<Child :errors="slot.errors" /></Slotted>',
  ])('a watcher gets each snapshot, and nothing else, in %s', async (template) => {
    const calls: unknown[] = []
    const Child = {
      props: { errors: Object },
      setup(props) {
        watch(
          () => props.errors,
          (now, before) => calls.push([{ ...now }, structuredClone(toRaw(before))]),
        )
        return () => null
      },
    }
    const other = ref(0)
    const { show } = renderForm(`{{ other }}${template}`, { Child, Slotted }, () => ({ other }))
    await show({ b: 'x' })
    other.value++
    await settle()
    await show({ b: 'y' })
    expect(calls).toEqual([
      [{ b: 'x' }, {}],
      [{ b: 'y' }, { b: 'x' }],
    ])
  })

  it('a child follows it when a render function reads a key of the object that it passes on', async () => {
    let calls = 0
    const Child = {
      props: ['errors'],
      setup(props) {
        const message = computed(() => props.errors.b)
        watch(
          () => props.errors,
          () => calls++,
        )
        return () => message.value
      },
    }
    const Parent = {
      setup() {
        const api = inject<Api>('api')!
        return () => {
          const errors = api.errors.value
          return [errors.a, h(Child, { errors })]
        }
      },
    }
    const { show } = renderForm('<Parent />', { Parent })
    expect([await show({ b: 'x' }), await show({ b: 'y' }), calls]).toEqual(['x', 'y', 2])
  })
})
