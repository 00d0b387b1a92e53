import fc from 'fast-check'
import { chooseFiles, findAll } from '../mount'

/** What a user may have entered in each type of control. The times include clock changes east and west. */
const samples: Record<string, string[]> = {
  text: ['', 'Ada', ' two  words ', '007', 'true', 'größe', 'a&b=c'],
  search: ['', 'query'],
  tel: ['', '0123'],
  url: ['', 'https://example.com/'],
  email: ['', 'ada@example.com'],
  password: ['', ' 123 '],
  hidden: ['', 'token', '42'],
  color: ['#000000', '#ff8800'],
  time: ['', '00:00', '09:30'],
  number: ['', '0', '-1.5', '1.0', '007', '1e3', '9007199254740993'],
  range: ['0', '37', '100'],
  date: ['', '2025-03-09', '2024-02-29', '1969-12-31', '0099-01-01'],
  month: ['', '2025-01', '1999-12'],
  week: ['', '2025-W01', '2020-W53'],
  'datetime-local': [
    '',
    '2025-03-09T02:30',
    '2025-09-28T02:30',
    '2025-11-02T01:30',
    '2025-04-06T02:30',
    '2025-01-14T16:00',
    '2025-01-15T13:00',
    '1850-06-01T12:00',
  ],
  textarea: ['', 'one\ntwo', ' x '],
  output: ['', '12'],
}

/** Gives the attributes of a field's next control: its name, and perhaps `disabled` and `form`. */
type Attributes = (suffix?: string) => string

const options = `
  <option value="">None</option><option>x</option><option disabled>closed</option>
  <optgroup label="Open"><option value="z">Z</option></optgroup>
  <optgroup label="Closed" disabled><option>closed too</option></optgroup>`

const choices = (type: string, next: Attributes, suffix = '') =>
  ['x', 'y', 'z'].map((value) => `<input type="${type}" value="${value}" ${next(suffix)}>`).join('')

const inputTypes = Object.keys(samples).filter((type) => type !== 'textarea' && type !== 'output')

const kinds: Record<string, (next: Attributes) => string> = {
  ...Object.fromEntries(
    inputTypes.map((type) => [type, (next: Attributes) => `<input type="${type}" ${next()}>`]),
  ),
  textarea: (next) => `<textarea ${next()}></textarea>`,
  output: (next) => `<output ${next()}></output>`,
  emails: (next) => `<input type="email" multiple ${next()}>`,
  file: (next) => `<input type="file" ${next()}>`,
  files: (next) => `<input type="file" multiple ${next()}>`,
  checkbox: (next) => `<input type="checkbox" ${next()}>`,
  valuedCheckbox: (next) => `<input type="checkbox" value="x" ${next()}>`,
  checkboxes: (next) => choices('checkbox', next),
  checkboxList: (next) => `<input type="hidden" data-fixed ${next('[]')}>${choices('checkbox', next, '[]')}`,
  fallbackFirst: (next) =>
    `<input type="hidden" value="0" data-fixed ${next()}><input type="checkbox" value="1" ${next()}>`,
  fallbackLast: (next) =>
    `<input type="checkbox" value="1" ${next()}><input type="hidden" value="0" data-fixed ${next()}>`,
  radio: (next) => `<input type="radio" ${next()}>`,
  radios: (next) => choices('radio', next),
  select: (next) => `<select ${next()}>${options}</select>`,
  multiSelect: (next) => `<select multiple ${next()}>${options}</select>`,
  multiSelectList: (next) =>
    `<input type="hidden" data-fixed ${next('[]')}><select multiple ${next('[]')}>${options}</select>`,
  repeatedText: (next) => `<input ${next()}><input ${next()}><input ${next()}>`,
  numberList: (next) => `<input type="number" ${next('[]')}><input type="number" ${next('[]')}>`,
  selectList: (next) => `<select ${next('[]')}>${options}</select><select ${next('[]')}>${options}</select>`,
  checkboxesAndOther: (next) => `${choices('checkbox', next, '[]')}<input ${next('[]')}>`,
  typedNumber: (next) => `<input data-type="number" ${next()}>`,
  typedAuto: (next) => `<input data-type="auto" ${next()}>`,
  bareCheckboxes: (next) => `<input type="checkbox" ${next()}><input type="checkbox" ${next()}>`,
  fileList: (next) => `<input type="file" ${next('[]')}><input type="file" multiple ${next('[]')}>`,
  multiSelects: (next) =>
    `<select multiple ${next('[]')}>${options}</select><select multiple ${next('[]')}>${options}</select>`,
  emailList: (next) => `<input type="email" multiple ${next('[]')}><input type="email" ${next('[]')}>`,
  buttons: (next) => `<button value="x" ${next()}></button><input type="reset" value="y" ${next()}>`,
}

interface Field {
  is: 'field'
  kind: string
  spelling: 'plain' | 'dot' | 'bracket' | 'position'
  place: 'inside' | 'datalist' | 'outside' | 'other form'
  disabled: boolean[]
}

interface Fieldset {
  is: 'fieldset'
  named: boolean
  disabled: boolean
  legends: Field[]
  children: Part[]
}

interface Rows {
  is: 'rows'
  style: 'fieldset[]' | 'fieldset[0]' | 'name[][x]' | 'name[0].x'
  disabled: boolean[]
  fields: Field[]
}

type Part = Field | Fieldset | Rows

const seldom = fc.nat(4).map((n) => n === 4)

const field: fc.Arbitrary<Field> = fc.record({
  is: fc.constant('field'),
  kind: fc.constantFrom(...Object.keys(kinds)),
  spelling: fc.constantFrom('plain', 'dot', 'bracket', 'position'),
  place: fc.oneof(
    { arbitrary: fc.constant('inside'), weight: 4 },
    fc.constantFrom('datalist', 'outside', 'other form'),
  ),
  disabled: fc.array(seldom, { minLength: 4, maxLength: 4 }),
})

const rows: fc.Arbitrary<Rows> = fc.record({
  is: fc.constant('rows'),
  style: fc.constantFrom('fieldset[]', 'fieldset[0]', 'name[][x]', 'name[0].x'),
  disabled: fc.array(seldom, { minLength: 1, maxLength: 3 }),
  fields: fc.array(field, { minLength: 1, maxLength: 3 }),
})

function parts(depth: number): fc.Arbitrary<Part[]> {
  if (depth === 0) return fc.array(fc.oneof(field, rows), { maxLength: 2 })
  const fieldset: fc.Arbitrary<Fieldset> = fc.record({
    is: fc.constant('fieldset'),
    named: fc.boolean(),
    disabled: seldom,
    legends: fc.array(field, { maxLength: 2 }),
    children: parts(depth - 1),
  })
  return fc.array(fc.oneof({ arbitrary: field, weight: 3 }, rows, fieldset), {
    minLength: 1,
    maxLength: depth * 3,
  })
}

export interface GeneratedForm {
  /** A form whose id is `FORM_ID`, and the controls tied to it. */
  markup: string
  /** By the last word of its name, which is unique: each field's kind, place, and path without positions. */
  fields: Record<string, { kind: string; path: string; place: Field['place'] }>
}

interface Scope {
  path: string[]
  prefix: string
  disabled?: boolean
  /** Rows repeat their keys, so they bring the key with them. */
  key?: string
}

function render(tree: Part[]): GeneratedForm {
  const fields: GeneratedForm['fields'] = {}
  let outside = ''
  let count = 0

  function renderField({ kind, spelling, place, disabled }: Field, scope: Scope) {
    const key = scope.key ?? `f${count++}`
    const parent = spelling === 'plain' || scope.key ? '' : `p${count++}`
    const spelled = {
      plain: key,
      dot: `${parent}.${key}`,
      bracket: `${parent}[${key}]`,
      position: `${parent}[2]${key}`,
    }
    const name = scope.prefix ? `${scope.prefix}[${key}]` : parent ? spelled[spelling] : key
    const isOutside = place === 'outside' && scope.path.length === 0
    const form = isOutside ? ' form="FORM_ID"' : place === 'other form' ? ' form="another"' : ''
    let index = 0
    const markup = kinds[kind]!(
      (suffix = '') =>
        `name="${name}${suffix}"${form}${scope.disabled || disabled[index++] ? ' disabled' : ''}`,
    )
    fields[key] = { kind, place, path: [...scope.path, parent, key].filter(Boolean).join('.') }
    if (!isOutside) return place === 'datalist' ? `<datalist>${markup}</datalist>` : markup
    outside += markup
    return ''
  }

  function renderRows({ style, disabled, fields: cells }: Rows, scope: Scope) {
    const list = `rows${count++}`
    const path = [...scope.path, list]
    // Radios of one name are a single group across rows, so only numbered names can have them.
    const usable = cells.filter(({ kind }) => style === 'name[0].x' || !kind.startsWith('radio'))
    const renderRow = (row: Omit<Scope, 'path'>) =>
      usable.map((cell, i) => renderField(cell, { ...row, path, key: `f${list.slice(4)}x${i}` })).join('')
    return disabled
      .map((off, i) => {
        const prefix = `${list}[${style.includes('0') ? i : ''}]`
        if (style.startsWith('name')) return renderRow({ prefix, disabled: off })
        return `<fieldset name="${prefix}"${off ? ' disabled' : ''}>${renderRow({ prefix: '' })}</fieldset>`
      })
      .join('')
  }

  function renderFieldset({ named, disabled, legends, children }: Fieldset, scope: Scope) {
    const name = named ? `g${count++}` : ''
    const inner = { prefix: '', path: [...scope.path, name] }
    const content = legends.map((legend) => `<legend>${renderField(legend, inner)}</legend>`).join('')
    return `<fieldset name="${name}"${disabled ? ' disabled' : ''}>${content}${renderParts(children, inner)}</fieldset>`
  }

  function renderParts(list: Part[], scope: Scope): string {
    return list
      .map((part) => {
        if (part.is === 'field') return renderField(part, scope)
        return part.is === 'rows' ? renderRows(part, scope) : renderFieldset(part, scope)
      })
      .join('')
  }

  const inside = renderParts(tree, { path: [], prefix: '' })
  return { markup: `<form id="FORM_ID">${inside}</form>${outside}`, fields }
}

/** Forms with every type of control, in every kind of place and under every kind of name. */
export const generatedForm = parts(2).map(render)

/** The choices of a user, which fit any form. */
export const userState = fc.array(fc.nat(839), { minLength: 23, maxLength: 23 })

const files = ['one.txt', 'two.txt'].map((name) => new File([name], name))

function fill(page: Element, state: number[]) {
  let turn = 0
  const pick = <T>(list: T[]) => list[state[turn++ % state.length]! % list.length]!

  for (const control of findAll(page, 'input:not([data-fixed]), textarea, output')) {
    const type = control.getAttribute('type') ?? control.type
    if (type === 'checkbox' || type === 'radio') control.checked = pick([false, true])
    else if (type === 'file') {
      // jsdom can neither submit nor be given a file.
      const chosen = files.slice(0, pick(control.multiple ? [0, 1, 2] : [0, 1]))
      if (typeof DataTransfer !== 'undefined') chooseFiles(control, ...chosen)
    } else if (control.multiple) control.value = pick(['', 'p@example.com', 'p@example.com,q@example.com'])
    else if (samples[type]) control.value = pick(samples[type])
  }
  for (const select of findAll<HTMLSelectElement>(page, 'select')) {
    if (select.multiple) for (const option of select.options) option.selected = pick([false, true])
    else select.selectedIndex = pick([0, 1, 2, 3, 4, -1])
  }
}

let copies = 0

/** Puts a filled-in copy of the form on the page for the length of `use`. */
export function withForm<T>(
  { markup }: GeneratedForm,
  state: number[],
  use: (form: HTMLFormElement, page: Element) => T,
) {
  const page = document.createElement('div')
  document.body.append(page)
  try {
    page.innerHTML = markup.replaceAll('FORM_ID', `copy${copies++}`)
    fill(page, state)
    return use(page.querySelector('form')!, page)
  } finally {
    page.remove()
  }
}

/** Fixed, so that a failure can be repeated. */
export const runs = { seed: 20250304, includeErrorInReport: true, numRuns: 150 }
