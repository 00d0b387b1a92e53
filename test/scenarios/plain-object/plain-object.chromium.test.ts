import { describe, expect, it } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { button, click, control, press, type } from '../user'
import PlainObjectSvelte from './PlainObject.svelte'
import PlainObjectVue from './PlainObject.vue'

const plain = (value: unknown) => JSON.parse(JSON.stringify(value))
const row = (index: number) => document.querySelectorAll('fieldset')[index]!

function shown() {
  const ticked = (within: ParentNode, selector: string) =>
    [...within.querySelectorAll<HTMLInputElement>(`${selector}:checked`)].map((box) => box.value)
  return {
    customer: [control('customer.name').value, control('customer.age').value],
    gift: control('gift').checked,
    shipping: control('shipping').value,
    tags: ticked(document, '[name=tags]'),
    lines: [...document.querySelectorAll('fieldset')].map((line) => [
      line.querySelector('input')!.value,
      ...ticked(line, 'input'),
    ]),
  }
}

const apps = inBoth(PlainObjectVue, PlainObjectSvelte).flatMap((app) => [
  { ...app, keys: 'id' },
  { ...app, keys: 'index' },
])

describe.each(apps)('a reactive object in $framework, with rows keyed by $keys', ({ render, keys }) => {
  const line = (sku: string, size: string | null) => ({
    [keys === 'id' ? 'id' : 'ref']: `#${sku}`,
    sku,
    size,
  })
  const [a, b, c] = [line('a', 'S'), line('b', 'M'), line('c', 'L')]
  const order = {
    id: 7,
    customer: { name: 'Ada', age: null, vip: true },
    gift: false,
    shipping: 2,
    tags: ['y'],
    lines: [a, b, c],
  }

  async function open(initial: object = order) {
    let model!: { get(): any; replace(next: object): void }
    render({ initial: plain(initial), expose: (given: typeof model) => void (model = given) })
    await settle()
    async function expectOrder(expected: any) {
      await settle()
      expect(plain(model.get())).toEqual(expected)
      expect(shown()).toEqual({
        customer: [expected.customer.name, String(expected.customer.age ?? '')],
        gift: expected.gift,
        shipping: String(expected.shipping),
        tags: expected.tags,
        lines: expected.lines.map(({ sku, size }: typeof a) => (size ? [sku, size] : [sku])),
      })
      expect(document.querySelector('h1')!.textContent).toBe(expected.customer.name)
    }
    return { model, expectOrder }
  }

  it('is shown unchanged, and takes each edit in place', async () => {
    const { model, expectOrder } = await open()
    await expectOrder(order)
    const { customer, lines } = model.get()
    const second = lines[1]
    await type('customer.name', 'm')
    await type('customer.age', '36')
    await type('shipping', '')
    await click(control('tags', 'x'))
    await click(control('lines[1].size', 'L'))
    await expectOrder({
      ...order,
      customer: { name: 'Adam', age: 36, vip: true },
      shipping: 3,
      tags: ['x', 'y'],
      lines: [a, { ...b, size: 'L' }, c],
    })
    expect(model.get().customer).toBe(customer)
    expect(model.get().lines[1]).toBe(second)
  })

  it('gains the fields that it lacks', async () => {
    const { expectOrder } = await open({ lines: [] })
    await expectOrder({ customer: { name: '', age: null }, gift: false, shipping: 1, tags: [], lines: [] })
  })

  it('is followed when mutated deeply', async () => {
    const { model, expectOrder } = await open()
    await type('customer.name', 'm')
    model.get().customer.name = 'Bo'
    model.get().lines[2].size = 'S'
    model.get().tags.unshift('x')
    const customer = { ...order.customer, name: 'Bo' }
    await expectOrder({ ...order, customer, tags: ['x', 'y'], lines: [a, b, { ...c, size: 'S' }] })
  })

  it('is followed when replaced, and the old one is left alone', async () => {
    const { model, expectOrder } = await open()
    const old = model.get()
    const customer = { name: 'Bo', age: 5 }
    const next = { id: 8, customer, gift: true, message: 'Hi', shipping: 1, tags: [] }
    for (const lines of [[c, line('d', null), line('e', 'M'), a], [b]]) {
      model.replace(plain({ ...next, lines }))
      await expectOrder({ ...next, lines })
    }
    await type('message', '!')
    await expectOrder({ ...next, message: 'Hi!', lines: [b] })
    expect(plain(old)).toEqual(order)
  })

  it('is followed when spliced', async () => {
    const { model, expectOrder } = await open()
    await type('lines[1].sku', '!')
    const edited = { ...b, sku: 'b!' }
    const d = line('d', null)
    await click(button('Remove', row(0)))
    await expectOrder({ ...order, lines: [edited, c] })
    model.get().lines.splice(0, 0, { ...d })
    await expectOrder({ ...order, lines: [d, edited, c] })
    model.get().lines.reverse()
    await expectOrder({ ...order, lines: [c, edited, d] })
    await click(control('lines[2].size', 'S'))
    await click(button('Remove', row(1)))
    await expectOrder({ ...order, lines: [c, { ...d, size: 'S' }] })
    model.get().lines.length = 0
    await expectOrder({ ...order, lines: [] })
  })

  it('gives a pushed row the fields that it lacks, and nothing of a row that was there', async () => {
    const { model, expectOrder } = await open()
    model.get().lines.splice(2, 1, { id: 'new' })
    await expectOrder({ ...order, lines: [a, b, { id: 'new', sku: '', size: null }] })
  })

  it('gives the text of a row that is removed while being typed in to no other', async () => {
    const { model, expectOrder } = await open()
    await type('lines[0].sku', 'gone')
    model.get().lines.shift()
    await expectOrder({ ...order, lines: [b, c] })
    await click(control('customer.name'))
    await expectOrder({ ...order, lines: [b, c] })
  })

  it('keeps the value of a field that it hides', async () => {
    const { expectOrder } = await open()
    await click(control('gift'))
    await press('{Tab}Hi')
    await click(control('gift'))
    await expectOrder({ ...order, message: 'Hi' })
    await click(control('gift'))
    expect(control('message').value).toBe('Hi')
  })

  it('returns on reset to what the app last gave it', async () => {
    const { model, expectOrder } = await open()
    model.get().shipping = 3
    await type('customer.name', 'm')
    await click(control('lines[0].size', 'L'))
    await click(button('Reset'))
    await expectOrder({ ...order, shipping: 3 })
  })
})
