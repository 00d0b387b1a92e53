import fc from 'fast-check'
import { readForm, writeForm } from 'form-payload-kit'
import { expect, it } from 'vitest'
import { findAll, recordEvents } from '../mount'
import { generatedForm, runs, userState, withForm } from './generated-forms'

/** Files have no keys of their own for an equality check to compare. */
const spell = (payload: unknown) =>
  JSON.stringify(payload, (_, value) => (value instanceof File ? `file ${value.name}` : value), 1)

function rawState(page: Element) {
  return [
    page.innerHTML,
    findAll(page, 'input, textarea, output').map((control) => [control.value, control.checked]),
    findAll<HTMLOptionElement>(page, 'option').map((option) => option.selected),
  ]
}

/** Declares the tests of the round trip, which run in every engine and in every zone. */
export function testRoundTrip() {
  it('makes a second copy of a form read as the first', { timeout: 60_000 }, () => {
    const law = fc.property(
      generatedForm,
      userState,
      userState,
      fc.boolean(),
      (generated, first, second, disabled) => {
        const payload = withForm(generated, first, (form) =>
          readForm<Record<string, unknown>>(form, { disabled }),
        )
        withForm(generated, second, (form) => {
          const { unmatched } = writeForm(form, payload, { disabled })
          const copy = readForm(form, { disabled })
          expect(copy).toStrictEqual(payload)
          expect(spell(copy)).toBe(spell(payload))
          expect(unmatched).toEqual([])
        })
      },
    )
    fc.assert(law, runs)
  })

  it('touches nothing when a form is given its own payload', { timeout: 60_000 }, () => {
    const law = fc.property(generatedForm, userState, fc.boolean(), (generated, state, disabled) => {
      withForm(generated, state, (form, page) => {
        const before = rawState(page)
        const events = recordEvents(page)
        const { unmatched } = writeForm(form, readForm(form, { disabled }), { disabled })
        expect(rawState(page)).toEqual(before)
        expect(events).toEqual([])
        expect(unmatched).toEqual([])
      })
    })
    fc.assert(law, runs)
  })
}
