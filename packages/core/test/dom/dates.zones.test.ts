import { readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { find, mount, read, recordEvents, write } from '../mount'

const utc = (day: string) => new Date(`${day}T00:00:00Z`)

it('runs in the zone that it was asked to', () => {
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(import.meta.env.TEST_ZONE)
})

const controlValues = [
  ['date', '2025-03-04', utc('2025-03-04')],
  ['date', '2024-02-29', utc('2024-02-29')],
  ['date', '1969-12-31', utc('1969-12-31')],
  ['date', '0099-01-01', utc('0099-01-01')],
  ['date', '12025-03-04', utc('+012025-03-04')],
  ['month', '2025-03', utc('2025-03-01')],
  ['week', '2025-W10', utc('2025-03-03')],
  ['week', '2025-W01', utc('2024-12-30')],
  ['week', '2020-W53', utc('2020-12-28')],
  ['week', '2021-W01', utc('2021-01-04')],
  ['datetime-local', '2025-01-15T23:30', new Date(2025, 0, 15, 23, 30)],
  ['datetime-local', '2025-07-15T00:00', new Date(2025, 6, 15)],
  ['datetime-local', '2025-07-15T10:30:15.125', new Date(2025, 6, 15, 10, 30, 15, 125)],
] as const

describe('reading dates', () => {
  it.each(controlValues)('reads the %s %s', (type, text, a) => {
    expect(read(`<input type="${type}" name="a" value="${text}">`)).toStrictEqual({ a })
  })

  it('leaves as typed a time that the local clocks skip', () => {
    const a = import.meta.env.TEST_ZONE === 'Pacific/Auckland' ? '2025-09-28T02:30' : '2025-03-09T02:30'
    expect(read(`<input type="datetime-local" name="a" value="${a}">`)).toStrictEqual({ a })
  })

  it.each(['date', 'month', 'week', 'datetime-local'])('reads an empty %s as null', (type) => {
    expect(read(`<input type="${type}" name="a">`)).toStrictEqual({ a: null })
  })

  it.each([
    ...controlValues.map(([, text, date]) => [text, date] as const),
    ['2025-03-04T10:30:00Z', new Date('2025-03-04T10:30:00Z')],
    ['2025-03-04T10:30:00.123456Z', new Date('2025-03-04T10:30:00.123Z')],
    ['2025-03-04T10:30+05:30', new Date('2025-03-04T05:00:00Z')],
    ['2025-03-04T23:30:00-08:00', new Date('2025-03-05T07:30:00Z')],
    ['10:30', new Date('1970-01-01T10:30:00Z')],
    ['10:30:15.5', new Date('1970-01-01T10:30:15.500Z')],
  ])('reads the text %s with the date type', (text, a) => {
    expect(read(`<input name="a" data-type="date" value="${text}">`)).toStrictEqual({ a })
  })
})

describe('writing dates', () => {
  function shown(attributes: string, a: unknown) {
    const { form, unmatched } = write(`<input name="a" ${attributes}>`, { a })
    expect(unmatched).toEqual([])
    // jsdom spells out the milliseconds of a whole second.
    return find(form, 'input').value.replace('.000', '')
  }

  it.each(controlValues)('writes what the %s %s reads as', (type, _, a) => {
    expect(write(`<input type="${type}" name="a" step="any">`, { a }).payload).toStrictEqual({ a })
  })

  it.each([
    ['a plain day', '2025-03-04'],
    ['a late ISO date-time', '2025-03-04T23:30:00Z'],
    ['an early ISO date-time', '2025-03-04T00:30:00.000Z'],
    ['an ISO date-time in the west', '2025-03-04T23:30:00-11:00'],
    ['an ISO date-time in the east', '2025-03-04T00:30:00+13:00'],
    ['an ISO date-time without a zone', '2025-03-04T23:30'],
    ['a Date at UTC midnight', utc('2025-03-04')],
    ['a Date at local midnight', new Date(2025, 2, 4)],
    ['a Date late in the local day', new Date(2025, 2, 4, 23, 59)],
  ])('keeps the day of %s', (_, value) => {
    expect(shown('type="date"', value)).toBe('2025-03-04')
  })

  it.each([
    ['month', utc('2025-03-01'), '2025-03'],
    ['month', new Date(2025, 2, 1), '2025-03'],
    ['month', new Date(2025, 2, 31, 23), '2025-03'],
    ['month', '2025-03-31T23:30:00-08:00', '2025-03'],
    ['month', '2025-03', '2025-03'],
    ['week', utc('2021-01-03'), '2020-W53'],
    ['week', new Date(2024, 11, 30), '2025-W01'],
    ['week', '2025-03-09', '2025-W10'],
    ['week', '2025-W10', '2025-W10'],
  ])('shows in a %s control %j as %s', (type, value, text) => {
    expect(shown(`type="${type}"`, value)).toBe(text)
  })

  const instant = new Date(2025, 6, 15, 10, 30, 15, 123)

  it.each([
    ['', '2025-07-15T10:30'],
    ['step="60"', '2025-07-15T10:30'],
    ['step="1"', '2025-07-15T10:30:15'],
    ['step="0.001"', '2025-07-15T10:30:15.123'],
    ['step="any"', '2025-07-15T10:30:15.123'],
  ])('shows an instant in local time, as precisely as %j allows', (step, text) => {
    expect(shown(`type="datetime-local" ${step}`, instant)).toBe(text)
    expect(shown(`type="datetime-local" ${step}`, instant.toISOString())).toBe(text)
  })

  it('shows a date-time without a zone as it is spelled', () => {
    expect(shown('type="datetime-local"', '2025-07-15T10:30:00')).toBe('2025-07-15T10:30')
  })

  it('writes a time control that has the date type', () => {
    expect(shown('type="time" data-type="date"', new Date('1970-01-01T10:30:00Z'))).toBe('10:30')
  })

  it.each([instant, utc('2025-03-04')])('loses nothing of %j in a text with the date type', (a) => {
    expect(write('<input name="a" data-type="date">', { a }).payload).toStrictEqual({ a })
  })

  it("takes a Date with dates: 'string' too", () => {
    const { payload } = write('<input type="date" name="a">', { a: utc('2025-03-04') }, { dates: 'string' })
    expect(payload).toStrictEqual({ a: '2025-03-04' })
  })

  it('does not touch a control that already shows that day', () => {
    const form = mount('<input type="date" name="a" value="2025-03-04">')
    const events = recordEvents(form)
    writeForm(form, { a: new Date(2025, 2, 4, 12) })
    expect(events).toEqual([])
  })

  it.each(['2025-03-09T02:30', '2025-09-28T02:30', '2025-11-02T01:30', '2025-04-06T02:30'])(
    'does not touch %s, which a clock change skips or repeats',
    (text) => {
      const form = mount(`<input type="datetime-local" name="a" value="${text}">`)

      writeForm(form, readForm(form))
      expect(find(form, 'input').value).toBe(text)
    },
  )
})
