import { type as ark } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { live } from '../store/live'
import { pick, type } from '../store/user'
import { handled } from './helpers'

const select = (name: string) => `<select name="${name}"><option value="">None<option>1<option>2</select>`

const ORDER = `
  <input name="name"><input name="email" type="email"><input name="age" type="number">
  ${select('size')}<input name="tags" type="checkbox" value="a">
  <input name="due" type="date" value="2025-03-04"><input name="items[0].qty" value="0">`

const zod = z.object({
  name: z.string().min(2),
  email: z.email().optional(),
  age: z.number().optional(),
  size: z.number(),
  tags: z.array(z.string()),
  due: z.date(),
  items: z.array(z.object({ qty: z.number().min(1) })),
})
const arktype = ark({
  name: 'string >= 2',
  'email?': 'string.email',
  'age?': 'number',
  size: 'number',
  tags: 'string[]',
  due: 'Date',
  items: ark({ qty: 'number >= 1' }).array(),
})
const valibot = v.object({
  name: v.pipe(v.string(), v.minLength(2)),
  email: v.optional(v.pipe(v.string(), v.email())),
  age: v.optional(v.number()),
  size: v.number(),
  tags: v.array(v.string()),
  due: v.date(),
  items: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1)) })),
})

describe.each<[string, any]>([
  ['Zod', { schema: zod }],
  ['ArkType', { schema: arktype }],
  [
    'Valibot and `types`',
    { schema: valibot, types: { size: 'number', tags: 'string[]', 'items[].qty': 'number' } },
  ],
  ['Valibot and `initial`', { schema: valibot, initial: { size: 1, tags: [], items: [{ qty: 0 }] } }],
])('with %s', (_, options) => {
  it('errors land on their paths, and none on a blank optional field', async () => {
    const { form, state, control, sent } = handled(ORDER, options)
    pick(control('size'), 0)
    expect(await form.submit()).toBe(false)
    expect(Object.keys(state().errors).sort()).toEqual(['items[0].qty', 'name', 'size'])
    expect(state().errors.name).not.toMatch(/undefined|missing|key/)
    expect(state().errors.size).not.toMatch(/undefined|missing|key/)
    expect(sent()).toEqual([])
  })

  it('the handler gets typed data without coercion', async () => {
    const { form, control, sent } = handled(ORDER, options)
    type(control('name'), 'Ada')
    type(control('items[0].qty'), '3')
    pick(control('size'), 2)
    control('tags').click()
    await form.submit()
    expect(sent()).toStrictEqual([
      { name: 'Ada', size: 2, tags: ['a'], due: expect.any(Date), items: [{ qty: 3 }] },
    ])
  })
})

describe('a field takes its type from the schema', () => {
  it.each<[string, any, any, string, unknown]>([
    ['optional', z.number().optional(), 'number?', '2', 2],
    ['nullable', z.number().nullable(), 'number | null', '2', 2],
    ['with a default', z.number().default(1), 'number = 1', '2', 2],
    ['integer', z.int(), 'number.integer', '2', 2],
    ['boolean', z.boolean(), 'boolean', 'true', true],
    ['number literals', z.literal([1, 2]), '1 | 2', '2', 2],
    ['a blank enum', z.enum(['x', 'y']), "'x' | 'y'", '', null],
    ['a blank nullable string', z.string().nullable(), 'string | null', '', null],
    ['a blank string', z.string(), 'string', '', ''],
    ['the input of a transform', z.string().transform(Number), 'string.numeric.parse', '2', '2'],
    ['but not from a mixed union', z.union([z.string(), z.number()]), 'string | number', '2', '2'],
    ['and not from unknown', z.unknown(), 'unknown', '2', '2'],
  ])('%s', (_, inZod, inArk, text, value) => {
    for (const schema of [z.object({ a: inZod }), ark({ a: inArk })])
      expect(live(`<input name="a" value="${text}">`, { schema }).payload()).toEqual({ a: value })
  })

  it('through recursion', () => {
    const inZod: any = z.object({ n: z.number(), kids: z.array(z.lazy(() => inZod)) })
    const inArk = ark.module({ node: { n: 'number', kids: 'node[]' } }).node
    for (const schema of [inZod, inArk]) {
      const { payload } = live('<input name="kids[0].kids[0].n" value="2">', { schema })
      expect(payload()).toEqual({ kids: [{ kids: [{ n: 2 }] }] })
    }
  })

  it('through a union of objects', () => {
    const inZod = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('a'), n: z.number() }),
      z.object({ kind: z.literal('b') }),
    ])
    for (const schema of [inZod, ark({ kind: "'a'", n: 'number' }).or({ kind: "'b'" })]) {
      const { payload } = live('<input name="kind" value="a"><input name="n" value="2">', { schema })
      expect(payload()).toEqual({ kind: 'a', n: 2 })
    }
  })

  it('after `types` and `data-type`, and before `initial`', () => {
    const { control, payload } = live('<input name="a"><input name="b" data-type="string"><input name="c">', {
      schema: z.object({ a: z.number(), b: z.number(), c: z.number() }),
      types: { a: 'string' },
      initial: { c: '1' },
    })
    for (const name of 'abc') type(control(name), '2')
    expect(payload()).toEqual({ a: '2', b: '2', c: 2 })
  })
})

describe('a schema', () => {
  it('gives its output to the handler, and leaves the payload alone', async () => {
    const schema = z.object({
      a: z.string().transform(async (text) => text.length),
      b: z.number().default(5),
    })
    const { form, sent, payload } = handled('<input name="a" value="xy"><input name="b">', { schema })
    await form.submit()
    expect([sent(), payload()]).toEqual([[{ a: 2, b: 5 }], { a: 'xy', b: null }])
  })

  it('keeps an error across fields while a required field is blank', async () => {
    const schema = z
      .object({
        name: z.string().min(1, 'Required'),
        email: z.email().optional(),
        a: z.string(),
        b: z.string(),
      })
      .refine(({ a, b }) => a === b, { path: ['b'], message: 'Differs' })
    const { form, state } = live(
      '<input name="name"><input name="email"><input name="a" value="x"><input name="b" value="y">',
      { schema },
    )
    await form.validate()
    expect(state().errors).toEqual({ name: 'Required', b: 'Differs' })
  })

  it('may be an object whose `parse` throws a whole-form error', async () => {
    const parse = ({ a }: any) => {
      if (!a) throw new Error('No good')
      return { parsed: a }
    }
    const { form, state, control, sent } = handled('<input name="a">', { schema: { parse } })
    await form.submit()
    expect(state().errors).toEqual({ '': 'No good' })
    type(control('a'), 'x')
    await form.submit()
    expect([state().errors, sent()]).toEqual([{}, [{ parsed: 'x' }]])
  })
})

describe('shapes only the submitted data:', () => {
  const GAPS = '<input name="items[0]" value="x"><input name="items[2]" value="y">'

  it.each<[string, any, string, object]>([
    ['map', { map: (text: string) => text.trim() }, '<input name="a" value=" x ">', { a: 'x' }],
    ['empty', { empty: 'omit' }, '<input name="a" value="x"><input name="b.c">', { a: 'x' }],
    ['compact', { indexes: 'compact' }, GAPS, { items: ['x', 'y'] }],
  ])('%s', async (_, options, markup, data) => {
    const { form, sent, payload } = handled(markup, options)
    await form.submit()
    expect(sent()).toStrictEqual([data])
    expect(payload()).toEqual(live(markup).payload())
    expect(payload()).not.toEqual(data)
  })

  it('an error in a compacted list shows on the control that it is about', async () => {
    const { form, state } = live(GAPS, {
      indexes: 'compact',
      schema: z.object({ items: z.array(z.literal('x')) }),
      rules: { 'items[]': (item) => item === 'y' && 'Not y' },
    })
    await form.validate()
    expect(state().issues.map(({ path }) => path)).toEqual(['items[2]', 'items[2]'])
  })
})
