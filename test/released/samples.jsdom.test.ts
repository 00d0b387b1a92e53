import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { find, findAll, mount } from '../../packages/core/test/mount'
import { named, pick, settle, type } from '../../packages/core/test/store/user'
import { inBoth } from '../scenarios/frameworks'

// The manual's samples and their tests, as released in 0.1.0. If one fails, mend the library: never edit a sample.
const samples = import.meta.glob<any>('./samples/*')
const load = (name: string) => samples[`./samples/${name}`]!()

const pairs = {
  readme: ['README-1.vue', 'README-2.svelte'],
  rows: ['vue-1.vue', 'svelte-1.svelte'],
  model: ['vue-2.vue', 'svelte-2.svelte'],
  record: ['vue-3.vue', 'svelte-3.svelte'],
  child: ['vue-4.vue', 'svelte-4.svelte'],
}

it('runs every sample of the README and the framework pages', () => {
  const tested = [...Object.values(pairs).flat(), 'README-3.ts', 'README-4.ts']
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

  it('the fetched record fills the form, and the schema guards it', async () => {
    const log = silenceLog()
    const record = { customer: { email: 'a@example.com' } }
    const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json(record))
    onTestFinished(() => fetch.mockRestore())
    const page = await render('record')
    await vi.waitFor(() => expect(named(page, 'customer.email').value).toBe('a@example.com'))
    type(named(page, 'customer.email'), 'b')
    find(page, 'button').click()
    await settle()
    expect(find(page, 'p').textContent).toBe('Enter an email address.')
    type(named(page, 'customer.email'), 'b@example.com')
    find(page, 'button').click()
    expect(log).toHaveBeenCalledExactlyOnceWith({ customer: { email: 'b@example.com' } })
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
  await load('README-3.ts')
  expect(log).toHaveBeenCalledExactlyOnceWith({ item: { qty: 2 } })
})

it('parses on the server', async () => {
  const { POST } = await load('README-4.ts')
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
