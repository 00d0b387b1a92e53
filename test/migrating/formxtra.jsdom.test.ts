import { getFormValues, LineEnding, setFormValues } from '@theoryofnekomata/formxtra'
import { parseEntries, readForm, writeForm } from 'form-payload-kit'
import getFormData from 'get-form-data'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { find, findAll, mount } from '../../packages/core/test/mount'
import { withForm } from './build-form'
import { comparable, expectAgreement, forForms, testDifferences, type Reader } from './compare'
import { expectBoth } from './expect-both'
import { fields, shown } from './fields'
import { recipe } from './page'

// In UTC, a local time written as UTC would go unseen.
vi.stubEnv('TZ', 'Asia/Tokyo')
afterAll(() => vi.unstubAllEnvs())

describe('formxtra', () => {
  const like = recipe('@theoryofnekomata/formxtra')
  const sent: Reader = (form) => {
    const data = new FormData(form)
    // A browser does not send a disabled option, and jsdom does.
    for (const option of findAll(form, 'option[selected][disabled]'))
      data.delete(option.closest('select')!.name)
    return parseEntries(data, like)
  }
  testDifferences('@theoryofnekomata/formxtra', sent, getFormValues)

  test('the submitter goes to FormData', () => {
    const form = mount('<button name="go" value="pay"></button><button name="stop"></button>')
    const submitter = find(form, 'button')
    expectBoth(getFormValues(form, { submitter }), parseEntries(new FormData(form, submitter), like), {
      go: 'pay',
    })
  })

  test('readForm stands for its typed options', () => {
    const typed = { forceNumberValues: true, forceDateValues: true, booleanValuelessCheckbox: true }
    expectAgreement(
      Object.keys(fields).filter((kind) =>
        /^A (number|range|date|`month|`datetime|textarea)|box without/.test(kind),
      ),
      (form) => getFormValues(form, { ...typed, lineEndings: LineEnding.LF }),
      (form) => readForm(form, { nested: false, map: (value) => value ?? undefined }),
    )
  })

  test('only readForm has disabled controls, and only it has a FileList', () => {
    withForm(fields['A disabled control']('a', shown) + fields['One chosen file']('b', shown), (form) => {
      const theirs = getFormValues(form, { includeDisabled: true, getFileObjects: true } as object)
      expect(theirs).toEqual({ b: expect.any(FileList) })
      expect(comparable(parseEntries(new FormData(form), { nested: false }))).toEqual({ b: 'File x.txt' })
      expect(readForm(form, { nested: false, coerce: false, disabled: true })).toMatchObject({ a: 'x' })
    })
  })

  /** The form's values, disabled ones too, after each library has written. */
  function written(markup: string, values: Record<string, unknown> | string) {
    const ours = typeof values === 'string' ? parseEntries(new URLSearchParams(values)) : values
    const after = (write: (form: HTMLFormElement) => unknown) =>
      withForm(markup, (form) => (write(form), getFormData(form, { includeDisabled: true })))
    return [
      after((form) => setFormValues(form, values)),
      after((form) => writeForm(form, ours, { nested: false })),
    ]
  }

  test('writeForm fills an emptied form as setFormValues does', () => {
    const kinds = Object.keys(fields).filter(
      (kind) => !/file|disabled|datetime|A date|month|blank number|1e3|hidden `0`|button|outside/.test(kind),
    )
    forForms(kinds, (markup) => {
      const emptied = markup
        .replace(/ (checked|selected)\b/g, '')
        .replace(/(type="(text|number|time)") value="[^"]*"/g, '$1')
      const [theirs, ours] = written(emptied, withForm(markup, getFormValues))
      expect(ours, markup).toEqual(theirs)
    })
  })

  test.each([
    ['A disabled control', { a: 'y' }, 'x', 'y'],
    ['A `datetime-local`', { a: '2031-01-02T12:00' }, '2031-01-02T03:00', '2031-01-02T12:00'],
    ['A number', { a: '' }, '0', ''],
    ['A hidden `0` before a box of its name', { a: ['0', 'x'] }, ['0', 'x'], ['0']],
    ['Two unticked boxes of one name', 'a=x&a=y', ['y'], ['x', 'y']],
  ])('writing is as the page says: %s', (kind, values, there, here) => {
    expect(written(fields[kind]('a', shown), values)).toEqual([{ a: there }, { a: here }])
  })

  test('a blank date throws there, and empties the control here', () => {
    const form = mount(fields['A date']('a', shown))
    expect(() => setFormValues(form, { a: '' })).toThrow(RangeError)
    writeForm(form, { a: '' })
    expect(find(form, 'input').value).toBe('')
  })
})
