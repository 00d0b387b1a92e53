import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { live } from '../store/live'
import { leave, settle, type } from '../store/user'
import { handled, invalidNames, renderRows, slow } from './helpers'

const required = (value: unknown) => (value ? undefined : 'Required')
const TWO = '<input name="a"><input name="b">'
const rules = { a: required, b: required }

describe('errors', () => {
  it('come from constraints, unreadable text, the schema and the rules', async () => {
    const { form, state, control } = live(
      '<input name="a" required><input name="b" data-type="number" value="x"><input name="c" value="x">',
      {
        schema: z.object({ c: z.string().min(2, 'Short') }),
        rules: { c: () => ({ message: 'Taken', meta: 7 }), '': () => 'Closed' },
      },
    )
    expect(await form.validate()).toBe(false)
    expect(state().errors).toEqual({
      a: control('a').validationMessage,
      b: expect.stringContaining('number'),
      c: 'Short',
      '': 'Closed',
    })
    expect(state().issues.map(({ source }) => source)).toEqual(['native', 'value', 'schema', 'rule', 'rule'])
    expect(state().issues[3]).toEqual({ path: 'c', message: 'Taken', meta: 7, source: 'rule' })
  })

  it('include a constraint on a control without a name', async () => {
    const { form, state } = live('<input type="checkbox" required>')
    expect(await form.validate()).toBe(false)
    expect(Object.keys(state().errors)).toEqual([''])
  })

  it('leave out the constraints of a disabled control', async () => {
    expect(await live('<input name="a" required disabled>').form.validate()).toBe(true)
  })

  it('clear as the user mends them, with `aria-invalid`, and return if the mend is undone', async () => {
    const { form, state, control, element } = live(TWO, { rules })
    await form.validate()
    expect(invalidNames(element)).toEqual(['a', 'b'])
    type(control('a'), 'x')
    expect([state().errors, invalidNames(element)]).toEqual([{ b: 'Required' }, ['b']])
    type(control('a'), '')
    expect(state().errors).toEqual({ a: 'Required', b: 'Required' })
  })

  it('go with their control', async () => {
    const { form, state, control } = live('<input name="a" required>')
    await form.validate()
    control('a').remove()
    await settle()
    expect(state().errors).toEqual({})
  })

  it.each(['reset', 'detach'])('leave no mark after a %s', async (end) => {
    const { form, state, element, detach, control } = handled(TWO, { rules })
    await form.submit()
    if (end === 'reset') form.reset()
    else detach()
    expect([state().errors, invalidNames(element), control('a').validity.valid]).toEqual([{}, [], true])
  })

  it('show for just the paths that `validate` was given', async () => {
    const { form, state, control } = live('<input name="one.a" required><input name="two.a" required>')
    expect(await form.validate('one')).toBe(false)
    expect(Object.keys(state().errors)).toEqual(['one.a'])
    type(control('one.a'), 'x')
    expect(await form.validate(['one'])).toBe(true)
  })
})

describe('validateOn', () => {
  it.each([
    [undefined, {}, {}],
    ['blur', {}, { a: 'Required' }],
    ['input', { a: 'Required' }, { a: 'Required' }],
  ] as const)('%s decides when the edited field first shows its error', async (validateOn, typed, left) => {
    const { state, control } = live(TWO, { rules, validateOn, initial: { a: 'x' } })
    type(control('a'), '')
    expect(state().errors).toEqual(typed)
    leave(control('a'))
    await settle()
    expect(state().errors).toEqual(left)
  })

  it("input shows a list's own error when its rows change, but none in a new row", async () => {
    const page = live('', {
      initial: { items: [] },
      validateOn: 'input',
      rules: { 'items[].sku': required, items: (items: any) => items.length > 1 && 'Too many' },
    })
    renderRows(page)
    page.form.append('items', { sku: '' })
    page.form.append('items', { sku: '' })
    await settle()
    expect(page.state().errors).toEqual({ items: 'Too many' })
  })
})

describe('valid', () => {
  it('follows the checks without showing their errors', () => {
    const { state, control } = live(TWO, { rules: { a: required } })
    expect([state().valid, state().errors]).toEqual([false, {}])
    type(control('a'), 'x')
    expect(state().valid).toBe(true)
  })

  it('costs nothing until it is read', () => {
    const rule = vi.fn()
    const parse = vi.fn()
    const { state, control } = live(TWO, { rules: { a: rule }, schema: { parse } })
    type(control('a'), 'x')
    expect([rule.mock.calls.length, parse.mock.calls.length]).toEqual([0, 0])
    expect(state().valid).toBe(true)
    expect([rule.mock.calls.length, parse.mock.calls.length]).toEqual([1, 1])
  })

  it('is false while a check runs', async () => {
    const check = slow()
    const { state } = live(TWO, { rules: { a: check.run } })
    expect(state().valid).toBe(false)
    await settle()
    expect(state().validating).toBe(true)
    check.calls[0]!.end()
    await settle()
    expect(state()).toMatchObject({ valid: true, validating: false })
  })
})

describe('a rule', () => {
  it('runs for each row', async () => {
    const { form, state } = live('<input name="items[0].sku" value="x"><input name="items[1].sku">', {
      rules: { 'items[].sku': required },
    })
    await form.validate()
    expect(state().errors).toEqual({ 'items[1].sku': 'Required' })
  })

  it('runs again for another field only if it read the payload', async () => {
    const own = vi.fn(() => 'Wrong')
    const { form, state, control } = live(`${TWO}<input name="c" value="x">`, {
      rules: { a: own, c: (value, { payload }) => value !== payload.b && 'Differs' },
    })
    await form.validate()
    expect(state().errors.c).toBe('Differs')
    type(control('b'), 'x')
    expect(state().errors).toEqual({ a: 'Wrong' })
    expect(own).toHaveBeenCalledOnce()
  })

  it("that throws or rejects is its field's error", async () => {
    const fail = () => {
      throw new Error('Offline')
    }
    const { form, state } = live(TWO, { rules: { a: fail, b: async () => fail() } })
    expect(await form.validate()).toBe(false)
    expect(state().errors).toEqual({ a: 'Offline', b: 'Offline' })
  })
})

describe("a server's errors", () => {
  it('show with the focus, keep the input, and clear one by one on edit', async () => {
    const { form, state, control, payload, onSubmit } = handled(TWO)
    onSubmit.mockResolvedValue({ errors: { b: ['Taken', 'Rude'], a: 'Odd' } })
    type(control('a'), 'x')
    expect(await form.submit()).toBe(false)
    expect(state()).toMatchObject({ errors: { a: 'Odd', b: 'Taken' }, succeeded: false })
    expect([payload(), document.activeElement]).toEqual([{ a: 'x', b: '' }, control('a')])
    type(control('a'), 'y')
    expect(state().errors).toEqual({ b: 'Taken' })
  })

  it('never block a submit, which clears them', async () => {
    const { form, state } = handled(TWO)
    form.setErrors({ a: 'Taken', '': 'Try again' })
    expect(state().errors).toEqual({ a: 'Taken', '': 'Try again' })
    expect(await form.submit()).toBe(true)
    expect(state().errors).toEqual({})
  })
})
