import fc from 'fast-check'
import { readForm } from 'form-payload-kit'
import { expect, it } from 'vitest'
import { generatedForm, runs, userState, withForm, type GeneratedForm } from './generated-forms'

type Entry = [path: string, text: string]

const isJsdom = navigator.userAgent.includes('jsdom')

/** What the browser submits, less blanks, with the two rules that regroup its entries. */
function submitted(form: HTMLFormElement, { fields }: GeneratedForm) {
  return [...new FormData(form)].flatMap(([name, value], i, all): Entry[] => {
    const { kind, path, place } = fields[name.match(/f[\dx]+/)![0]]!
    const text = typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value.name
    // Against the standard, Chromium submits the controls in a datalist, and jsdom submits disabled options.
    if (place === 'datalist' || (isJsdom && text.startsWith('closed'))) return []
    const box = { fallbackFirst: all[i + 1], fallbackLast: all[i - 1] }[kind]
    if (text === '' || (text === '0' && box?.[0] === name && box[1] === '1')) return []
    return kind.startsWith('email') ? text.split(',').map((address) => [path, address]) : [[path, text]]
  })
}

/** The leaves of a payload, less empty values, as the browser would spell them. */
function leaves(value: unknown, path: string[] = []): Entry[] {
  if (value === '' || value === null || value === undefined || value === false) return []
  if (Array.isArray(value)) return value.flatMap((item) => leaves(item, path))
  if (value instanceof File) return [[path.join('.'), value.name]]
  if (typeof value !== 'object' || value instanceof Date)
    return [[path.join('.'), value === true ? 'on' : `${value}`]]
  return Object.entries(value).flatMap(([key, item]) => leaves(item, [...path, key]))
}

const byPath = (entries: Entry[]) => entries.sort(([a], [b]) => a.localeCompare(b))

it('counts a control exactly when the browser would submit it', { timeout: 60_000 }, () => {
  const law = fc.property(generatedForm, userState, (generated, state) => {
    withForm(generated, state, (form) => {
      const isSubmittable = ([path]: Entry) => generated.fields[path.split('.').at(-1)!]?.kind !== 'output'
      const expected = byPath(submitted(form, generated))
      const asText = byPath(leaves(readForm(form, { coerce: false })).filter(isSubmittable))
      const asTyped = byPath(leaves(readForm(form)).filter(isSubmittable))

      expect(asText).toEqual(expected)
      expect(asTyped.map(([path]) => path)).toEqual(expected.map(([path]) => path))
    })
  })
  fc.assert(law, runs)
})
