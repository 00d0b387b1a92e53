import fc from 'fast-check'
import { parseEntries, readForm, toEntries, toFormData } from 'form-payload-kit'
import { expect, it } from 'vitest'
import { generatedForm, runs, userState, withForm, type GeneratedForm } from '../dom/generated-forms'
import { findAll } from '../mount'

/** Kinds that always submit exactly one entry, and so can stand in `a[][x]` rows. */
const steady = {
  string: 'text search tel url email password hidden color time textarea',
  number: 'number range typedNumber',
  date: 'date month week datetime-local',
  auto: 'typedAuto',
  file: 'file',
}

/** Left out, as docs/server.md explains: outputs, emails with `multiple`, and lists of selects. */
const others = {
  boolean: 'checkbox fallbackFirst fallbackLast radio',
  choice: 'valuedCheckbox radios select',
  'choice[]': 'checkboxes checkboxList multiSelect multiSelectList multiSelects',
  'string[]': 'repeatedText checkboxesAndOther',
  'number[]': 'numberList',
  'boolean[]': 'bareCheckboxes',
  'file[]': 'files fileList',
}

const typeIn = (table: Record<string, string>, kind: string) =>
  Object.keys(table).find((type) => table[type]!.split(' ').includes(kind))

/** Leaves on the page only what a browser submits the information for, and gives its types. */
function makeSubmittable(form: HTMLFormElement, page: Element, { fields }: GeneratedForm) {
  for (const element of findAll(page, ':not(option, optgroup)[disabled]')) element.disabled = false
  for (const list of findAll(page, 'datalist')) list.remove()
  const counts = new Map<string, number>()
  for (const fieldset of findAll(page, 'fieldset[name$="[]"]')) {
    const row = counts.get(fieldset.name) ?? 0
    counts.set(fieldset.name, row + 1)
    fieldset.name = fieldset.name.replace('[]', `[${row}]`)
  }
  const types: Record<string, string> = {}
  const rows = new Set<string>()
  for (const control of findAll(page, 'input, select, textarea, output, button')) {
    const { kind } = fields[control.name.match(/f[\dx]+/)![0]]!
    const type = typeIn(control.name.includes('[][') ? steady : { ...steady, ...others }, kind)
    if (!type || control.form !== form) {
      control.remove()
      continue
    }
    for (let up = control.closest('fieldset'); up; up = up.parentElement!.closest('fieldset')) {
      if (up.name) control.name = `${up.name}.${control.name}`
    }
    types[control.name.replace(/(rows\d+)\[\d\]/, '$1[]').replace(/\[\]$/, '')] = type
    rows.add(/^.*rows\d+\[\d\]/.exec(control.name)?.[0] ?? 'top')
  }
  for (const fieldset of findAll(page, 'fieldset')) fieldset.removeAttribute('name')
  // A row of unticked boxes would not be in the request at all.
  for (const row of rows)
    form.insertAdjacentHTML('beforeend', `<input type="hidden" name="${row}.id" value="x">`)
  return types
}

/** Files have no keys of their own for an equality check to compare. */
function comparable(value: unknown): unknown {
  if (value instanceof File) return `file ${value.name}`
  if (typeof value !== 'object' || !value || value instanceof Date) return value
  if (Array.isArray(value)) return value.map(comparable)
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, comparable(item)]))
}

function forEveryForm(
  other: (form: HTMLFormElement, payload: object, types: Record<string, string>) => unknown,
) {
  return fc.property(generatedForm, userState, (generated, state) => {
    withForm(generated, state, (form, page) => {
      const types = makeSubmittable(form, page, generated)
      const payload = readForm(form, { types })
      expect(comparable(other(form, payload, types))).toStrictEqual(comparable(payload))
    })
  })
}

const slow = { timeout: 60_000 }

it('gives the same payload from what the browser submits as from the form', slow, () => {
  fc.assert(
    forEveryForm((form, _, types) => parseEntries(new FormData(form), { types })),
    runs,
  )
})

it("gives a form's payload back from its entries", slow, () => {
  fc.assert(
    forEveryForm((_, payload, types) => parseEntries(toFormData(payload), { types })),
    runs,
  )
})

it('gives any typed payload back from its entries', slow, () => {
  const plain = { noNullPrototype: true }
  const orNull = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 4 })
  const text = fc.string({ unit: 'grapheme' })
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)
  const key = fc.string({ unit: fc.constantFrom(...'ab07.[]"\'\\ '.split('')), maxLength: 4 })
  const row = fc.record({ n: orNull(number), ok: fc.boolean(), tags: fc.array(text) }, plain)
  const payloads = fc.record(
    {
      at: orNull(fc.date({ noInvalidDate: true })),
      rows: fc.array(row),
      grid: fc.array(fc.array(number)),
      words: fc.dictionary(key, text, { ...plain, minKeys: 1 }),
    },
    plain,
  )
  const types = {
    at: 'date',
    'rows[].n': 'number',
    'rows[].ok': 'boolean',
    'rows[].tags': 'string[]',
    'grid[][]': 'number',
  }
  const law = fc.property(payloads, (payload) => {
    expect(parseEntries(toEntries(payload), { types })).toStrictEqual(payload)
  })
  fc.assert(law, runs)
})
