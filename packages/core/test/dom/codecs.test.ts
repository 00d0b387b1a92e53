import { localeNumber } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { errorFrom, find, read, write } from '../mount'

const cents = {
  parse: (text: string) => Math.round(Number(text) * 100),
  format: (value: number) => (value / 100).toFixed(2),
}

describe('a codec', () => {
  it('can stand in types', () => {
    expect(read('<input name="a" value="1.50">', { types: { a: cents } })).toStrictEqual({ a: 150 })
  })

  it('can be named in codecs, for data-type, with or without []', () => {
    const markup =
      '<input name="a" data-type="cents" value="1"><input name="b" data-type="cents[]" value="2">'
    expect(read(markup, { codecs: { cents } })).toStrictEqual({ a: 100, b: [200] })
  })

  it('gives null for blank text', () => {
    expect(read('<input name="a">', { types: { a: cents } })).toStrictEqual({ a: null })
  })

  it('formats on write', () => {
    const { form, payload } = write('<input name="a">', { a: 1250 }, { types: { a: cents } })
    expect(find(form, 'input').value).toBe('12.50')
    expect(payload).toStrictEqual({ a: 1250 })
  })

  it('is not asked to format null', () => {
    const { form } = write('<input name="a" value="1">', { a: null }, { types: { a: cents } })
    expect(find(form, 'input').value).toBe('')
  })

  it('finds the option that parses to the value', () => {
    const markup = '<select name="a"><option>1</option><option>2.5</option></select>'
    expect(write(markup, { a: 250 }, { types: { a: cents } }).payload).toStrictEqual({ a: 250 })
  })

  it('may hold an array in one control', () => {
    const words = { parse: (text: string) => text.split(' '), format: (list: string[]) => list.join(' ') }
    const { form, payload } = write('<input name="a">', { a: ['x', 'y'] }, { types: { a: words } })
    expect(find(form, 'input').value).toBe('x y')
    expect(payload).toStrictEqual({ a: ['x', 'y'] })
  })

  describe.each([
    ['throws', (text: string) => BigInt(text)],
    ['gives NaN', (text: string) => Number(text)],
    ['gives an Invalid Date', (text: string) => new Date(text)],
  ])('whose parse %s', (_, parse) => {
    const markup = '<input name="total" value="abc">'
    const types = { total: { parse, format: String } }

    it('leaves the text as typed', () => {
      expect(read(markup, { types })).toStrictEqual({ total: 'abc' })
    })

    it('throws when strict', () => {
      expect(errorFrom(() => read(markup, { types, strict: true })).code).toBe('bad-value')
    })
  })
})

describe('localeNumber', () => {
  const readIn = (locale: string, text: string) =>
    read(`<input name="a" value="${text}">`, { types: { a: localeNumber(locale) } }).a

  it.each([
    ['en-US', '1,234', 1234],
    ['en-US', '-1,234,567.89', -1234567.89],
    ['en-US', ' 1234.5 ', 1234.5],
    ['de-DE', '1.234', 1234],
    ['de-DE', '1,234', 1.234],
    ['de-DE', '1.234,5', 1234.5],
    ['fr-FR', '1 234,5', 1234.5],
    ['fr-FR', '1\u202f234,5', 1234.5],
    ['de-CH', '1’234.5', 1234.5],
    ['sv-SE', '−5,5', -5.5],
    ['sv-SE', '-5,5', -5.5],
    ['en-IN', '12,34,567', 1234567],
    ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
    ['en-US', '', null],
  ])('in %s reads %j as %j', (locale, text, value) => {
    expect(readIn(locale, text)).toBe(value)
  })

  it.each([
    ['en-US', 'abc'],
    ['en-US', '1,5'],
    ['de-DE', '1.5'],
    ['de-DE', '1,234.5'],
    ['en-US', '9,007,199,254,740,993'],
  ])('in %s does not guess at %j', (locale, text) => {
    expect(readIn(locale, text)).toBe(text)
  })

  it('writes in the way of the locale', () => {
    const { form } = write('<input name="a">', { a: 1234.5 }, { types: { a: localeNumber('de-DE') } })
    expect(find(form, 'input').value).toBe('1.234,5')
  })

  it.each(['en-US', 'de-DE', 'fr-FR', 'sv-SE', 'en-IN', 'ar-EG', 'fa-IR', 'he-IL'])(
    'loses no digit on a round trip in %s',
    (locale) => {
      const { payload } = write(
        '<input name="a">',
        { a: -1234567.891234 },
        { types: { a: localeNumber(locale) } },
      )
      expect(payload).toStrictEqual({ a: -1234567.891234 })
    },
  )
})
