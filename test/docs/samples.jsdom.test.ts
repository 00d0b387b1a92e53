import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { find, findAll, mount } from '../../packages/core/test/mount'
import { named, pick, settle, type } from '../../packages/core/test/store/user'
import { inBoth } from '../scenarios/frameworks'

const samples = import.meta.glob<any>('./samples/*')
const load = (name: string) => samples[`./samples/${name}`]!()

const pairs = {
  readme: ['README-1.vue', 'README-2.svelte'],
  first: ['vue-1.vue', 'svelte-1.svelte'],
  record: ['vue-2.vue', 'svelte-2.svelte'],
  rows: ['vue-3.vue', 'svelte-3.svelte'],
  parent: ['vue-4.vue', 'svelte-4.svelte'],
  child: ['vue-5.vue', 'svelte-5.svelte'],
  rendered: ['vue-6.vue', 'svelte-6.svelte'],
  model: ['vue-7.vue', 'svelte-7.svelte'],
  field: ['components-1.vue', 'components-2.svelte'],
  widget: ['components-3.vue', 'components-4.svelte'],
}

it('runs every sample that is extracted', () => {
  const tested = [...Object.values(pairs).flat(), 'api-1.ts', 'api-2.ts', 'TextField.vue', 'TextField.svelte']
  expect(Object.keys(samples).sort()).toEqual(tested.map((name) => `./samples/${name}`).sort())
})

function silenceLog() {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  return log
}

describe.each(['Vue', 'Svelte'])('in %s', (framework) => {
  async function render(pair: keyof typeof pairs, props = {}) {
    const [vue, svelte] = await Promise.all(pairs[pair].map(load))
    const { page } = inBoth(vue.default, svelte.default)
      .find((row) => row.framework === framework)!
      .render(props)
    await settle()
    return page
  }

  it('the README form follows the user and submits typed data', async () => {
    const log = silenceLog()
    const page = await render('readme')
    expect(find(page, 'button').disabled).toBe(true)
    type(named(page, 'item.qty'), '3')
    findAll(page, '[type=radio]')[1]!.click()
    await settle()
    expect(find(page, 'button').textContent).toBe('Order 3 for Grace')
    find(page, 'button').click()
    expect(log.mock.calls[0]![0]).toEqual({ item: { qty: 3 }, owner: { name: 'Grace' } })
  })

  it('the order adds and removes rows', async () => {
    const log = silenceLog()
    const page = await render('rows')
    const press = async (text: string) => {
      findAll(page, 'button')
        .find((button) => button.textContent!.includes(text))!
        .click()
      await settle()
    }
    type(named(page, 'customer'), 'Ada')
    await press('Add')
    type(named(page, 'items[1].sku'), 'B2')
    await press('Remove')
    await press('Save 1 lines')
    expect(log).toHaveBeenCalledExactlyOnceWith({ customer: 'Ada', items: [{ sku: 'B2', qty: 1 }] })
  })

  it('the plain object follows the form', async () => {
    const page = await render('model')
    type(named(page, 'email'), 'a@example.com')
    pick(named(page, 'plan'), 1)
    await settle()
    expect(find(page, 'p').textContent).toBe('a@example.com is on Team')
  })

  it('the first form is guarded by its schema', async () => {
    const log = silenceLog()
    const page = await render('first')
    type(named(page, 'customer.email'), 'b')
    type(named(page, 'seats'), '2')
    find(page, 'button').click()
    await settle()
    expect(find(page, 'p').textContent).toBe('Enter an email address.')
    expect(find(page, 'button').textContent).toBe('Book 2')
    type(named(page, 'customer.email'), 'b@example.com')
    find(page, 'button').click()
    expect(log).toHaveBeenCalledExactlyOnceWith({ customer: { email: 'b@example.com' }, seats: 2 })
  })

  it('the edit page loads a record, keeps the edit when a save fails, and is clean after one', async () => {
    const fetch = vi
      .spyOn(globalThis, 'fetch')
      .mockResolvedValueOnce(Response.json({ id: 7, customer: 'Ada' }))
      .mockResolvedValueOnce(new Response(null, { status: 500 }))
      .mockResolvedValueOnce(Response.json({ id: 7, customer: 'Grace' }))
    onTestFinished(() => fetch.mockRestore())
    const page = await render('record')
    const [customer, save] = [named(page, 'customer'), find(page, 'button')]
    await vi.waitFor(() => expect(customer.value).toBe('Ada'))
    expect(save.disabled).toBe(true)

    type(customer, 'grace')
    await settle()
    save.click()
    await vi.waitFor(() => expect(page.textContent).toContain('That was not saved.'))
    expect(JSON.parse(fetch.mock.lastCall![1]!.body as string)).toEqual({ id: 7, customer: 'grace' })

    save.click()
    await vi.waitFor(() => expect(customer.value).toBe('Grace'))
    await settle()
    expect(save.disabled).toBe(true)
    expect(page.textContent).not.toContain('That was not saved.')
  })

  it("the field component shows its label, value and error in a parent's form", async () => {
    const log = silenceLog()
    const page = await render('parent')
    const seats = named(page, 'seats')
    expect(find<HTMLLabelElement>(page, 'label').control).toBe(seats)
    expect(seats.value).toBe('1')
    type(seats, '0')
    find(page, 'button').click()
    await settle()
    expect(find(page, 'p').textContent).toBe('Book at least one.')
    type(seats, '2')
    find(page, 'button').click()
    expect(log).toHaveBeenCalledExactlyOnceWith({ seats: 2 })
  })

  it('the page for server rendering posts its record natively', async () => {
    const page = await render('rendered', { order: { id: 7, customer: 'Ada' } })
    expect(Object.fromEntries(new FormData(find<HTMLFormElement>(page, 'form')))).toEqual({
      id: '7',
      customer: 'Ada',
    })
  })

  it('the field component asks for a form', () =>
    expect(render('field', { name: 'a', label: 'A' })).rejects.toThrow('found no form'))

  it('the widget has its label, and sends its value', { timeout: 60_000 }, async () => {
    const log = silenceLog()
    const page = await render('widget')
    expect(find<HTMLLabelElement>(page, 'label').control).toBe(find(page, '[role=switch]'))
    findAll(page, 'button').at(-1)!.click()
    expect(log).toHaveBeenCalledExactlyOnceWith({ news: true })
  })

  it("the child shows the errors of its parent's form", async () => {
    const form = createFormStore()
    const page = await render('child', { form })
    onTestFinished(form.attach(page))
    form.setErrors({ 'customer.email': 'Taken.' })
    await settle()
    expect(find(page, 'p').textContent).toBe('Taken.')
  })
})

it('reads and writes without a framework', async () => {
  const log = silenceLog()
  mount('<input name="item.qty" type="number">')
  await load('api-1.ts')
  expect(log).toHaveBeenCalledExactlyOnceWith({ item: { qty: 2 } })
})

it('parses on the server', async () => {
  const { POST } = await load('api-2.ts')
  const post = (body: string) =>
    POST(
      new Request('http://localhost/', {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
      }),
    )
  expect(await (await post('item.qty=3')).json()).toEqual({ item: { qty: 3 } })
  expect(await (await post('item.qty=0')).json()).toEqual({ errors: { 'item.qty': expect.any(String) } })
})
