import { describe, expect, it } from 'vitest'
import { live } from './live'
import { pick, settle, type } from './user'

const select = (name: string, more = '') => `<select name="${name}" ${more}><option>1<option>2</select>`

describe('a field without a stated type takes it from `initial`', () => {
  it('a number makes a select, a radio and a text numeric', () => {
    const { control, payload } = live(
      `${select('a')}<input name="b" type="radio" value="2"><input name="c">`,
      {
        initial: { a: 1, b: 1, c: 1 },
      },
    )
    pick(control('a'), 1)
    control('b').click()
    type(control('c'), '2')
    expect(payload()).toEqual({ a: 2, b: 2, c: 2 })
  })

  it('a boolean makes a select and a box with a value boolean', () => {
    const { control, payload } = live(
      '<select name="a"><option>true<option>false</select><input name="b" type="checkbox" value="yes">',
      { initial: { a: true, b: false } },
    )
    pick(control('a'), 1)
    control('b').click()
    expect(payload()).toEqual({ a: false, b: true })
  })

  it('an array makes a lone checkbox a list', () => {
    const { control, payload } = live('<input name="tags" type="checkbox" value="a">', {
      initial: { tags: [] },
    })
    control('tags').click()
    expect(payload()).toEqual({ tags: ['a'] })
    control('tags').click()
    expect(payload()).toEqual({ tags: [] })
  })

  it('an array of numbers makes a list numeric', () => {
    const { control, payload } = live(select('ids', 'multiple'), { initial: { ids: [1] } })
    pick(control('ids'), 1)
    expect(payload()).toEqual({ ids: [2] })
  })

  it('a string keeps a date control a string', () => {
    const { control, payload } = live('<input name="due" type="date">', { initial: { due: '2025-03-04' } })
    type(control('due'), '2025-03-05')
    expect(payload()).toEqual({ due: '2025-03-05' })
  })

  it('an object keeps numbers as keys', () => {
    const { form, control, payload } = live('<input name="stock[1]">', { initial: { stock: {} } })
    type(control('stock[1]'), 'x')
    form.refresh()
    expect(payload()).toEqual({ stock: { 1: 'x' } })
  })

  it('the rows that it has type the rows that come later', async () => {
    const { add, payload } = live(select('items[0].qty'), { initial: { items: [{ qty: 2 }] } })
    add(select('items[1].qty'))
    await settle()
    expect(payload()).toEqual({ items: [{ qty: 2 }, { qty: 1 }] })
  })

  it('a record that arrives later counts too', () => {
    const { form, control, payload } = live(select('a'))
    form.setInitial({ a: 1 })
    pick(control('a'), 1)
    expect(payload()).toEqual({ a: 2 })
  })
})

describe('`initial` does not decide', () => {
  it('against `types` or `data-type`', () => {
    const { control, payload } = live(select('a') + select('b', 'data-type="string"'), {
      initial: { a: 1, b: 1 },
      types: { a: 'string' },
    })
    pick(control('a'), 1)
    pick(control('b'), 1)
    expect(payload()).toEqual({ a: '2', b: '2' })
  })

  it('with a null', () => {
    const { control, payload } = live('<input name="a" type="number"><input name="b">', {
      initial: { a: null, b: null },
    })
    type(control('a'), '2')
    type(control('b'), '2')
    expect(payload()).toEqual({ a: 2, b: '2' })
  })

  it('for a password', () => {
    const { control, payload } = live('<input name="pin" type="password">', { initial: { pin: 1 } })
    type(control('pin'), '007')
    expect(payload()).toEqual({ pin: '007' })
  })

  it('what no choice reads as', () => {
    const { control, payload } = live('<select name="a"><option value="">None<option>x</select>', {
      initial: { a: 'x' },
    })
    pick(control('a'), 0)
    expect(payload()).toEqual({ a: null })
  })
})
