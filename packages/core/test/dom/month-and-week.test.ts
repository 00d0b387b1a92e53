import { readForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { errorFrom, find, mount, write } from '../mount'

/** A form as an engine without the control shows it: a text box, whatever its `type` attribute says. */
function typedInto(type: string, text: string) {
  const form = mount(`<input type="${type}" name="a">`)
  const input = find(form, 'input')
  if (input.type === 'text') input.value = text
  else Object.defineProperties(input, { type: { value: 'text' }, value: { value: text } })
  return form
}

describe('a month or week that is typed as text', () => {
  it.each([
    ['month', '2025-03', '2025-03-01'],
    ['month', ' 2025-03 ', '2025-03-01'],
    ['week', '2025-W10', '2025-03-03'],
    ['week', '2025-w10', '2025-03-03'],
  ])('reads the %s %j as its first day', (type, text, day) => {
    expect(readForm(typedInto(type, text))).toStrictEqual({ a: new Date(day) })
  })

  it.each([
    ['month', '2025-03-15'],
    ['month', '2025-13'],
    ['month', '2025-W10'],
    ['month', '10:30'],
    ['week', '2025-03'],
    ['week', '2025-W10-3'],
    ['week', '2025-W53'],
  ])('is no %s when it is %j, and stays as typed', (type, a) => {
    const form = typedInto(type, a)
    expect(readForm(form)).toStrictEqual({ a })
    expect(errorFrom(() => readForm(form, { strict: true })).message).toContain(`Enter a ${type}, such as`)
  })
})

describe.each([
  ['month', '2025-03'],
  ['week', '2025-W10'],
])('writing a %s', (type, text) => {
  const markup = `<input type="${type}" name="a" value="${text}">`

  it.each([42, true, 'soon'])('refuses %j and keeps what was there', (a) => {
    const { form, unmatched } = write(markup, { a })
    expect([unmatched, find(form, 'input').value]).toEqual([['a'], text])
  })

  it("refuses a codec's text that the control cannot hold", () => {
    const types = { a: { parse: String, format: String } }
    const { form, unmatched } = write(markup, { a: '2025-03-15' }, { types })
    expect([unmatched, find(form, 'input').value]).toEqual([['a'], text])
  })

  it('empties it with null', () => {
    expect(write(markup, { a: null })).toMatchObject({ unmatched: [], payload: { a: null } })
  })
})
