import { FormPayloadError, clearForm, localeNumber, readField, readForm, writeForm } from 'form-payload-kit'
import { describe, expectTypeOf, it } from 'vitest'

declare const form: HTMLFormElement

interface Order {
  items: { qty: number }[]
}

describe('reading', () => {
  it('gives the type that is asked for, and never any', () => {
    expectTypeOf(readForm<Order>(form)).toEqualTypeOf<Order>()
    expectTypeOf(readForm(form)).not.toBeAny()
    expectTypeOf(readField(form, 'items')).toBeUnknown()
    expectTypeOf(readField(document.createElement('input'), { trim: true })).toBeUnknown()
  })

  it('takes every kind of source', () => {
    expectTypeOf(readForm).toBeCallableWith(form.attachShadow({ mode: 'open' }))
    expectTypeOf(readForm).toBeCallableWith([form, document.body])
    expectTypeOf(readForm).toBeCallableWith(document.querySelectorAll('form'))
    expectTypeOf(readForm).toBeCallableWith(new SubmitEvent('submit'))
    // @ts-expect-error a selector is not a source
    readForm('#order')
  })

  it('checks the options', () => {
    expectTypeOf(readForm).toBeCallableWith(form, { submitter: new SubmitEvent('submit').submitter })
    expectTypeOf(readForm).toBeCallableWith(form, { types: { a: 'number[]', b: localeNumber('de') } })
    // @ts-expect-error 'drop' is not a way to treat empty values
    readForm(form, { empty: 'drop' })
    // @ts-expect-error a codec needs format as well
    readForm(form, { types: { a: { parse: Number } } })
  })
})

describe('writing', () => {
  it('takes a value typed by an interface, and tells what was unmatched', () => {
    expectTypeOf(writeForm(form, readForm<Order>(form), { by: 'id', events: false })).toEqualTypeOf<{
      unmatched: string[]
    }>()
    expectTypeOf(clearForm(form)).toBeVoid()
  })
})

describe('FormPayloadError', () => {
  it('has a closed set of codes', () => {
    expectTypeOf<InstanceType<typeof FormPayloadError>['code']>().toEqualTypeOf<
      | 'bad-source'
      | 'bad-name'
      | 'bad-value'
      | 'path-conflict'
      | 'unsafe-name'
      | 'unknown-type'
      | 'limit'
      | 'bad-request'
    >()
  })
})
