import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withForm } from './build-form'
import { fields, filling, kindsFor, shown, type Filling } from './fields'
import { differences } from './page'

export type Reader = (form: HTMLFormElement) => unknown

/** A payload in which files differ by name, and no key holds `undefined`. */
export function comparable(value: any): unknown {
  if (value instanceof File) return `File ${value.name}`
  // jsdom's `valueAsDate` is a Date of another realm.
  if (value?.getTime) return new Date(value.getTime())
  if (Array.isArray(value)) return Array.from(value, comparable)
  if (!value || typeof value !== 'object') return value
  const entries = Object.entries(value).filter(([, item]) => item !== undefined)
  return Object.fromEntries(entries.map(([key, item]) => [key, comparable(item)]))
}

/** Every kind of field that the page does not list as a difference. */
export function agreedKinds(library: string) {
  const listed = differences(library).flatMap(({ words }) => kindsFor(words))
  return Object.keys(fields).filter((kind) => !listed.includes(kind))
}

const markupOf = (parts: [string, Filling][]) =>
  parts.map(([kind, filled], at) => fields[kind](`f${at}x`, filled)).join('\n')

/** Runs `check` on each kind, filled in each of the four ways that choose its shape, and then on random mixes. */
export function forForms(kinds: string[], check: (markup: string) => void, mixes = 15) {
  const shapes = [true, false].flatMap((on) =>
    [true, false].map((also) => ({ ...shown, on, also, text: also ? shown.text : '' })),
  )
  const distinct = kinds.flatMap((kind) => [
    ...new Map(
      shapes.map((shape) => [fields[kind]('a', shape), [kind, shape] as [string, Filling]]),
    ).values(),
  ])
  // Some of the libraries take quadratic time, so the forms stay small.
  for (let at = 0; at < distinct.length; at += 8) check(markupOf(distinct.slice(at, at + 8)))
  const forms = fc.array(fc.tuple(fc.constantFrom(...kinds), filling), { minLength: 1, maxLength: 8 })
  fc.assert(
    fc.property(forms.map(markupOf), (markup) => void check(markup)),
    { seed: 2031, numRuns: mixes },
  )
}

/** Holds two readers to the same payload on generated forms. */
export function expectAgreement(kinds: string[], theirs: Reader, ours: Reader, mixes?: number) {
  const check = (markup: string) =>
    withForm(markup, (form) => expect(comparable(ours(form)), markup).toStrictEqual(comparable(theirs(form))))
  forForms(kinds, check, mixes)
}

/** Tests a library's "Still differs" table: each row is true, and no row is missing. */
export function testDifferences(library: string, ours: Reader, theirs?: Reader) {
  test.each(differences(library))('$words differs as the page says', ({ words, there, here }) => {
    withForm(fields[kindsFor(words)[0]]('a', shown), (form) => {
      expect(comparable(ours(form))).toStrictEqual(here)
      if (theirs) expect(comparable(theirs(form))).toStrictEqual(there)
      expect(there).not.toEqual(here)
    })
  })
  if (theirs) test('all else reads the same', () => expectAgreement(agreedKinds(library), theirs, ours, 40))
}
