import { readForm } from 'form-payload-kit'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { find } from '../mount'
import { handled } from '../validation/helpers'
import { live } from './live'
import { leave, settle, type } from './user'

const QTY =
  '<div data-payload-field="qty"><input type="hidden" name="qty" value="9"><input name="made-up" value="1,234"></div>'

afterEach(() => vi.restoreAllMocks())

describe('an element with data-payload-field', () => {
  it('takes its value from the store, and has none of its controls read or written', () => {
    const { form, control, payload, element } = live(QTY, { initial: { qty: 1234 } })
    type(control('made-up'), '5')
    expect([payload(), readForm(element)]).toEqual([{ qty: 1234 }, {}])
    form.set('qty', 7)
    expect([payload(), control('qty').value, control('made-up').value]).toEqual([{ qty: 7 }, '9', '5'])
  })

  it('may be the control itself, or several elements', () => {
    const markup =
      '<input data-payload-field="a" name="b"><i data-payload-field="c"></i><i data-payload-field="c"></i>'
    const { form, payload } = live(markup)
    form.set('c', 'x')
    expect(payload()).toEqual({ a: null, c: 'x' })
  })

  it.each([
    [false, {}],
    [true, { qty: 7 }],
  ])('leaves as a control does, with keepRemoved: %s', async (keepRemoved, left) => {
    const { form, element, payload } = live(QTY, { keepRemoved })
    form.set('qty', 7)
    await settle()
    find(element, 'div').remove()
    await settle()
    expect(payload()).toEqual(left)
  })

  it('is touched on leaving, and points at its visible control', async () => {
    const { form, control, state } = handled(QTY, { rules: { qty: () => 'No' } })
    leave(control('made-up'))
    await settle()
    await form.submit()
    expect(state().touched).toEqual({ qty: true })
    expect(document.activeElement).toBe(control('made-up'))
    expect(['qty', 'made-up'].map((name) => control(name).getAttribute('aria-invalid'))).toEqual([
      null,
      'true',
    ])
  })

  it('owns the native constraints of its parts', async () => {
    const { form, state } = handled('<p data-payload-field="a"><input required></p>')
    await form.submit()
    expect(Object.keys(state().errors)).toEqual(['a'])
  })

  it('is checked as a blank control would be, while it is blank', async () => {
    const schema = z.object({
      on: z.boolean(),
      tags: z.array(z.string()),
      note: z.string(),
      due: z.date().nullable(),
    })
    const markup = Object.keys(schema.shape).map((name) => `<i data-payload-field="${name}"></i>`)
    const { form, sent } = handled(markup.join(''), { schema })
    await form.submit()
    expect(sent()).toEqual([{ on: false, tags: [], note: '', due: null }])
  })
})

describe('a control that answers each write with a change', () => {
  it.each([
    ['at once', (answer: () => void) => answer()],
    ['in a microtask', queueMicrotask],
  ])('is no longer written, when it does so %s', async (name, schedule) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { form, control } = live(`<input name="${name}">`)
    let answers = 0
    control(name).addEventListener('change', () =>
      schedule(() => {
        control(name).value = 'formatted'
        if (++answers < 500) form.set(name, `${answers}`)
      }),
    )
    form.set(name, 'first')
    await settle()
    expect(answers).toBeLessThan(100)
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(`data-payload-field="${name}"`))
  })

  it('is not one that a script sets and types in by turns', () => {
    const { form, control } = live('<input name="a">')
    for (let turn = 0; turn < 200; turn++) {
      type(control('a'), 'typed')
      form.set('a', `${turn}`)
    }
    expect(control('a').value).toBe('199')
  })
})

describe('warnings in development', () => {
  it('name the nearest path to one that the schema does not know, once', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const schema = z.object({
      rows: z.array(z.object({ email: z.string(), id: z.number() })),
      more: z.looseObject({}),
    })
    live('<input name="rows[0].emial"><input name="rows[1].emial"><input name="more.any">', { schema })
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('"rows[].emial". Did you mean "rows[].email"'),
    )
  })

  it('tell of a failed submit that points at nothing', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { form, add } = handled('', { rules: { secret: () => 'Missing' } })
    await form.submit()
    await form.submit()
    add('<input name="secret">')
    await form.submit()
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"secret" (Missing)'))
  })
})
