import { useFormPayload } from 'form-payload-kit/vue'
import { expect, it } from 'vitest'
import { reactive } from 'vue'
import { settle, type } from '../../core/test/store/user'
import { renderTemplate } from './render'

/** A component that renders what `read` returns, and logs each render. */
const Reader = {
  props: ['label', 'read', 'log'],
  setup: (props) => () => (props.log.push(props.label), JSON.stringify(props.read())),
}

async function renderReaders() {
  const log: string[] = []
  const rendered = renderTemplate(
    `<form v-form-payload="form" :data-render="log.push('owner')">
      <input name="to.city"><input name="to.zip"><input name="items[0].qty"><input name="items[1].qty">
      <Reader v-for="(read, label) in readers" :key="label" :label :read :log />
    </form>`,
    () => {
      const api = useFormPayload<any>()
      const { payload, dirty, errors, touched, rows, field } = api
      const [city, zip] = [field('to.city'), field('to.zip')]
      const readers = {
        'payload city': () => payload.value.to?.city,
        'payload zip': () => payload.value.to?.zip,
        'payload first': () => payload.value.items?.[0],
        'payload second': () => payload.value.items?.[1],
        'payload length': () => payload.value.items?.length,
        'payload keys': () => Object.keys(payload.value),
        'field city': () => city.value,
        'field zip': () => zip.value,
        dirty: () => dirty.value,
        errors: () => errors.value,
        touched: () => touched.value,
        rows: () => rows('items'),
      }
      return { ...api, readers, log }
    },
    { Reader },
  )
  await settle()

  async function rendersAfter(action: () => void) {
    log.length = 0
    action()
    await settle()
    return log.toSorted()
  }
  return { ...rendered, rendersAfter }
}

it('a keystroke renders only what reads that value, and `dirty` only as it flips', async () => {
  const { control, rendersAfter } = await renderReaders()
  expect(await rendersAfter(() => type(control('to.city'), 'O'))).toEqual([
    'dirty',
    'field city',
    'payload city',
  ])
  expect(await rendersAfter(() => type(control('to.city'), 'Os'))).toEqual(['field city', 'payload city'])
})

it('a keystroke in a row renders neither the list nor another row', async () => {
  const { control, rendersAfter } = await renderReaders()
  expect(await rendersAfter(() => type(control('items[1].qty'), '2'))).toEqual(['dirty', 'payload second'])
})

it('a row command renders what reads the list', async () => {
  const { api, rendersAfter } = await renderReaders()
  expect(await rendersAfter(() => api.form.append('items', {}))).toEqual(['dirty', 'payload length', 'rows'])
})

it('a fresh read that finds nothing new renders nothing', async () => {
  const { api, rendersAfter } = await renderReaders()
  expect(await rendersAfter(api.form.refresh)).toEqual([])
})

it('a keystroke does not render the owner of a bound object', async () => {
  let renders = 0
  const order = reactive({ a: '' })
  const { control } = renderTemplate(
    '<form v-form-payload="order" :id="count()"><input name="a"></form>',
    () => ({
      order,
      count: () => renders++,
    }),
  )
  type(control('a'), 'x')
  await settle()
  expect([order.a, renders]).toEqual(['x', 1])
})

it('a dynamic `value`, which Vue sets again on every render, causes no loop', async () => {
  let renders = 0
  const { control } = renderTemplate(
    `<form v-form-payload="form" :id="count()">
      <input name="a"><input name="token" type="hidden" :value="token">
      <input name="owner" type="radio" :value="{ token }" checked>{{ payload }}
    </form>`,
    () => ({ ...useFormPayload(), token: 't', count: () => renders++ }),
  )
  await settle()
  renders = 0
  type(control('a'), 'x')
  await settle()
  expect(renders).toBe(1)
})
