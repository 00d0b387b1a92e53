import { parseField, parseForm } from '@jalik/form-parser'
import finalform from 'finalform'
import { dataFrom } from 'form-data-utils'
import { getFormControlPayload, getFormPayload } from 'form-payload'
import { createFormStore, readField, readForm } from 'form-payload-kit'
import getFormData, { getFieldData } from 'get-form-data'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { find, findAll, mount } from '../../packages/core/test/mount'
import { agreedKinds, comparable, expectAgreement, forForms, testDifferences, type Reader } from './compare'
import { fields, shown } from './fields'
import { devDependencies } from './package.json'
import { recipe, versionOf } from './page'

// In UTC, a local time read as UTC would go unseen. The tables are evaluated as the file loads.
vi.stubEnv('TZ', 'Asia/Tokyo')
afterAll(() => vi.unstubAllEnvs())

/** A reader that asks for each named control in turn. */
const eachControl =
  (read: (control: HTMLInputElement) => unknown): Reader =>
  (form) =>
    findAll(form, '[name]:not(button, :disabled, [type=submit], [type=button])').map(read)

test('the headings name the versions that are run', () => {
  for (const [library, version] of Object.entries(devDependencies)) expect(versionOf(library)).toBe(version)
})

describe('form-payload', () => {
  const like = recipe('form-payload')
  testDifferences('form-payload', (form) => readForm(form, like), getFormPayload)

  test('readField agrees on a control that is a field by itself', () => {
    const alone = (kind: string) => !/(name="a".*){2}|a\[\]|type="radio"/s.test(fields[kind]('a', shown))
    const ours = eachControl((control) => readField(control, like))
    expectAgreement(agreedKinds('form-payload').filter(alone), eachControl(getFormControlPayload), ours)
  })

  test.each([
    ['Boxes named `a[]`', ['x'], ['x', 'y']],
    ['A fieldset named `a[]`', [{ a2: 'x' }], { a2: 'x' }],
  ])('readField differs on the first of: %s', (kind, there, here) => {
    const control = find(mount(fields[kind]('a', shown)), '[name]')
    expect([getFormControlPayload(control), readField(control, like)]).toEqual([there, here])
  })
})

describe('form-data-utils', () => {
  const like = recipe('form-data-utils')
  // It takes only the form and the submitter from its event.
  const theirs: Reader = (form) => dataFrom({ currentTarget: form } as unknown as SubmitEvent)
  testDifferences('form-data-utils', (form) => readForm(form, like), theirs)
})

describe('get-form-data', () => {
  const [like, trimming] = [recipe('get-form-data'), recipe('get-form-data', 'trimming')]
  const kinds = agreedKinds('get-form-data')
  testDifferences('get-form-data', (form) => readForm(form, like), getFormData)

  test('trimming and disabled stand for trim and includeDisabled', () => {
    expectAgreement(
      kinds,
      (form) => getFormData(form, { trim: true, includeDisabled: true }),
      (form) => readForm(form, { ...trimming, disabled: true }),
    )
  })

  test('our own trim spares passwords and hidden inputs', () => {
    const form = mount(fields['A password']('a', shown) + fields['A hidden input']('b', shown))
    expect(readForm(form, { ...like, trim: true })).toEqual({ a: ' x ', b: ' x ' })
  })

  test('readField reads by name, and gives undefined where it gives null', () => {
    expectAgreement(
      kinds,
      eachControl(({ form, name }) => getFieldData(form, name) ?? undefined),
      eachControl(({ form, name }) => readField(form!, name, like)),
    )
  })

  test('a store with trimming submits what react-auto-form asks of it under trimOnSubmit', async () => {
    const forms: string[] = []
    forForms(
      kinds.filter((kind) => !/file|outside/.test(kind)),
      (markup) => forms.push(markup),
      5,
    )
    for (const markup of forms) {
      const form = mount(markup)
      const onSubmit = vi.fn()
      const store = createFormStore({ ...trimming, disabled: false, onSubmit })
      const detach = store.attach(form)
      await store.submit()
      detach()
      expect(comparable(onSubmit.mock.calls[0]?.[0]), markup).toEqual(getFormData(form, { trim: true }))
    }
  })
})

describe('@jalik/form-parser', () => {
  const like = recipe('@jalik/form-parser')
  const kinds = agreedKinds('@jalik/form-parser')
  const clean = (text: string, control: Element) => `${control.localName} ${text.toUpperCase()}`
  testDifferences('@jalik/form-parser', (form) => readForm(form, like), parseForm)

  test.each([
    ['trim and nullify', { trim: false, nullify: false }, { ...like, trim: false, empty: 'keep' }],
    ['parsing: none', { parsing: 'none' }, { ...like, coerce: false }],
    ['cleanFunction', { cleanFunction: clean }, recipe('@jalik/form-parser', 'cleaning')(clean)],
  ] as const)('the row for %s agrees', (_, there, here) => {
    const noFiles = kinds.filter((kind) => kind !== 'An empty file input')
    expectAgreement(
      noFiles,
      (form) => parseForm(form, there),
      (form) => readForm(form, here),
    )
  })

  test('without nullify, an empty file input is blank only there', () => {
    const form = mount(fields['An empty file input']('a', shown))
    expect([parseForm(form, { nullify: false }), readForm(form, { ...like, empty: 'keep' })]).toEqual([
      { a: '' },
      { a: null },
    ])
  })

  test('readField stands for parseField', () => {
    expectAgreement(
      kinds,
      eachControl(parseField),
      eachControl((control) => readField(control, like)),
    )
  })
})

describe('form2js', () => {
  testDifferences('form2js', (form) => readForm(form, recipe('form2js')))
})

describe('finalform', () => {
  testDifferences(
    'finalform',
    (form) => readForm(form, recipe('finalform')),
    (form) => finalform.parseForm(form),
  )
})
