import { createFormStore } from 'form-payload-kit'
import { FormPayloadPlugin } from 'form-payload-kit/vue'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createApp, createVaporApp, reactive, vaporInteropPlugin } from 'vue'
import { find, findAll, mountPage } from '../../packages/core/test/mount'
import { named, settle, type } from '../../packages/core/test/store/user'
import Mixed from './components/Mixed.vue'
import VaporField from './components/VaporField.vue'
import VaporModel from './components/VaporModel.vue'
import Readme from '../released/samples/README-1.vue'

/** Mounts an app until the test ends. The test fails if Vue warns. */
function start(app: any) {
  const page = mountPage('')
  const warnings: string[] = []
  app.config.warnHandler = (warning: string) => warnings.push(warning)
  app.mount(page)
  onTestFinished(() => {
    app.unmount()
    expect(warnings).toEqual([])
  })
  return page
}

function open(target: unknown, onReady?: () => void) {
  const state = reactive<any>({ open: true, target, users: [{ name: 'Ada' }], record: null })
  return { state, page: start(createVaporApp(VaporModel, { state, onReady: () => onReady })) }
}

it("runs the README's sample", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  expect(Readme.__vapor).toBe(true)
  const page = start(createVaporApp(Readme))
  const [ada, grace] = findAll<HTMLInputElement>(page, '[type=radio]')
  expect([named(page, 'item.qty').value, ada!.checked]).toEqual(['1', true])
  type(named(page, 'item.qty'), '3')
  grace!.click()
  await settle()
  expect(find(page, 'button').textContent).toBe('Order 3 for Grace')
  find(page, 'button').click()
  expect(log.mock.calls[0]![0]).toEqual({ item: { qty: 3 }, owner: { name: 'Grace' } })
})

it('has filled the form by onMounted', () => {
  const seen: string[] = []
  open({ note: 'x' }, () => seen.push(named(document, 'note').value))
  expect(seen).toEqual(['x'])
})

it('binds an object both ways, and trims', async () => {
  const { state, page } = open({ note: '' })
  type(named(page, 'note'), ' typed ')
  expect(state.target.note).toBe('typed')
  state.target.note = 'set'
  await settle()
  expect(named(page, 'note').value).toBe('set')
})

it('follows its target from null to a store, and on to a function', async () => {
  const { state, page } = open(null)
  const form = createFormStore({ initial: { note: 'x' } })
  state.target = form
  await settle()
  expect(named(page, 'note').value).toBe('x')
  const onPayload = (state.target = vi.fn())
  await settle()
  type(named(page, 'note'), 'y')
  expect([form.get('note'), onPayload.mock.lastCall![0].note]).toEqual(['x', 'y'])
})

it('lets go of a form that leaves, and binds the next one', async () => {
  const { state, page } = open({ note: 'x' })
  const old = named(page, 'note')
  state.open = false
  await settle()
  type(old, 'late')
  state.open = true
  await settle()
  expect([state.target.note, named(page, 'note').value]).toEqual(['x', 'x'])
})

it('picks a value that a radio gets in the same render', async () => {
  const { state, page } = open({ owner: null })
  await settle()
  const users = [{ name: 'Ada', seats: 2 }]
  state.target.owner = users[0]
  state.users = users
  await settle()
  expect([named(page, 'owner').checked, state.target.owner]).toEqual([true, users[0]])
})

it('follows a value, and does not ask for one that its v-if has ruled out', async () => {
  const form = createFormStore()
  const { state } = open(form)
  for (const record of [{ id: 1 }, { id: 2 }, null]) {
    state.record = record
    await settle()
    expect(form.get('id')).toBe(record?.id)
  }
})

it('serves both kinds of component in one app, through the plugin', () => {
  const form = createFormStore()
  start(createApp(Mixed, { form }).use(vaporInteropPlugin).use(FormPayloadPlugin))
  expect(form.getState().payload).toEqual({ vapor: 7, ordinary: 8 })
})

it('binds the control of a field that is given its form', async () => {
  const page = start(createVaporApp(VaporField))
  const qty = named(page, 'qty')
  expect([qty.value, qty.labels![0]!.textContent]).toEqual(['1', 'Quantity'])
  type(qty, '10')
  find(page, 'button').click()
  await settle()
  expect(find(page, 'button').textContent).toBe('Order 10')
  expect(find(page, `#${qty.getAttribute('aria-describedby')}`).textContent).toBe('Too many.')
})
