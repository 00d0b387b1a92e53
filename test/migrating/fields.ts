import fc from 'fast-check'

const quote = (text: string) => text.replaceAll('"', '&quot;').replaceAll('<', '&lt;')
const text = fc
  .array(fc.constantFrom('a', 'B', '7', ' ', '  ', 'é', '"', '<', '& ', ',', '.'), { maxLength: 5 })
  .map((parts) => quote(parts.join('')))

/** What varies in a field. `x` and `y` are never blank, and never the same. */
export const filling = fc.record({
  text,
  x: fc.constantFrom('x', 'Oban', '0', '12', 'p q', 'ü'),
  y: fc.constantFrom('y', 'Wick', '3.5', 'a,b'),
  on: fc.boolean(),
  also: fc.boolean(),
  number: fc.integer({ min: -9999, max: 9999 }).map((n) => n / 4),
  // Noon, which no clock change skips.
  day: fc.integer({ min: 0, max: 25_000 }).map((days) => new Date(days * 864e5).toISOString().slice(0, 10)),
  textType: fc.constantFrom('text', 'search', 'tel'),
})

export type Filling = typeof filling extends fc.Arbitrary<infer T> ? T : never

/** The filling that the page's tables show, under the name `a`. */
export const shown: Filling = {
  text: ' x ',
  x: 'x',
  y: 'y',
  on: true,
  also: true,
  number: 5,
  day: '2031-05-06',
  textType: 'text',
}

const input = (name: string, type: string, value: unknown, more = '') =>
  `<input name="${name}" type="${type}" value="${value}" ${more}>`
const tick = (on: boolean) => (on ? 'checked' : '')
const box = (name: string, value: string, on: boolean, more = '') =>
  input(name, 'checkbox', value, `${tick(on)} ${more}`)
const radio = (name: string, value: string, on: boolean) => input(name, 'radio', value, tick(on))
const option = (value: string, on: boolean, more = '') =>
  `<option value="${value}" ${on ? 'selected' : ''} ${more}>label</option>`
const select = (name: string, options: string, more = '') =>
  `<select name="${name}" ${more}>${options}</select>`
const plain = (name: string, value: string, more = '') => input(name, 'text', value, more)
const typed = (name: string, type: string, value: unknown) => plain(name, `${value}`, `data-type="${type}"`)
const fieldset = (attributes: string, content: string) => `<fieldset ${attributes}>${content}</fieldset>`

/** Each kind of field, under the words that the page has for it. */
export const fields: Record<string, (name: string, filling: Filling) => string> = {
  Text: (n, f) => input(n, f.textType, f.text),
  'A textarea': (n, f) => `<textarea name="${n}">${f.text}${f.on ? `\n${f.y}` : ''}</textarea>`,
  'A password': (n, f) => input(n, 'password', f.text),
  'A hidden input': (n, f) => input(n, 'hidden', f.text),
  'A colour, URL or email': (n, f) =>
    f.on
      ? input(n, 'color', '#00ff7f')
      : f.also
        ? input(n, 'url', 'https://x.test/')
        : input(n, 'email', 'a@x.test'),
  'An email input with `multiple`': (n, f) => input(n, 'email', f.on ? 'x@a,y@a' : '', 'multiple'),
  'An `<output>`': (n, f) => `<output name="${n}">${f.x}</output>`,
  'A number': (n, f) => input(n, 'number', f.number, 'step="any"'),
  'A range': (n, f) => input(n, 'range', Math.abs(Math.trunc(f.number)) % 100),
  'A blank number': (n) => input(n, 'number', ''),
  'A number input with `1e3`': (n) => input(n, 'number', '1e3'),
  'A date': (n, f) => input(n, 'date', f.on ? f.day : ''),
  'A `month`': (n, f) => input(n, 'month', f.on ? f.day.slice(0, 7) : ''),
  'A `week`': (n, f) => input(n, 'week', f.on ? `${f.day.slice(0, 4)}-W02` : ''),
  'A `time`': (n, f) => input(n, 'time', f.on ? '06:45' : ''),
  'A `datetime-local`': (n, f) => input(n, 'datetime-local', `${f.day}T12:00`),
  'A blank `datetime-local`': (n) => input(n, 'datetime-local', ''),
  'One chosen file': (n, f) => `<input name="${n}" type="file" data-files="${f.x}.txt">`,
  'Several chosen files': (n, f) => `<input name="${n}" type="file" multiple data-files="x.txt/${f.y}.txt">`,
  'An empty file input': (n) => input(n, 'file', ''),
  'An empty file input with `multiple`': (n) => input(n, 'file', '', 'multiple'),

  'A ticked box without a value': (n) => `<input name="${n}" type="checkbox" checked>`,
  'An unticked box without a value': (n) => `<input name="${n}" type="checkbox">`,
  'A lone box with a value': (n, f) => box(n, f.x, f.on),
  'A box with `value="true"`': (n, f) => box(n, 'true', f.on),
  'Two ticked boxes of one name': (n, f) => box(n, f.x, true) + box(n, f.y, true),
  'One ticked box of two': (n, f) => box(n, f.x, f.on) + box(n, f.y, !f.on),
  'Two unticked boxes of one name': (n, f) => box(n, f.x, false) + box(n, f.y, false),
  'Boxes named `a[]`': (n, f) => box(`${n}[]`, f.x, f.on) + box(`${n}[]`, f.y, f.also),
  'A hidden `0` before a box of its name': (n, f) => input(n, 'hidden', 0) + box(n, f.x, f.on),
  'A chosen radio': (n, f) => radio(n, f.x, f.on) + radio(n, f.y, !f.on),
  'A chosen radio with `value=""`': (n, f) => radio(n, '', true) + radio(n, f.y, false),
  'Radios with no choice': (n, f) => radio(n, f.x, false) + radio(n, f.y, false),
  'A lone radio, not chosen': (n, f) => radio(n, f.x, false),
  'A lone radio without a value': (n, f) => `<input name="${n}" type="radio" ${tick(f.on)}>`,
  'A select': (n, f) => select(n, option(f.x, f.on) + option(f.y, !f.on && f.also)),
  'A select without options': (n) => select(n, ''),
  'A chosen `<option value="">`': (n, f) => select(n, option('', true) + option(f.y, false)),
  'A chosen option that is disabled': (n, f) => select(n, option(f.x, true, 'disabled') + option(f.y, false)),
  'A multi-select': (n, f) => select(n, option(f.x, true) + option(f.y, true), 'multiple'),
  'A multi-select with one choice': (n, f) => select(n, option(f.x, f.on) + option(f.y, !f.on), 'multiple'),
  'A multi-select with no choice': (n, f) => select(n, option(f.x, false), 'multiple'),

  'Text inputs that share a name': (n, f) => plain(n, f.x) + plain(n, f.y),
  'Text inputs named `a[]`': (n, f) => plain(`${n}[]`, f.x) + plain(`${n}[]`, f.y),
  'Blank text inputs named `a[]`': (n, f) => plain(`${n}[]`, '') + plain(`${n}[]`, f.y),
  'The name `a.b`': (n, f) => plain(`${n}.b`, f.x),
  'The name `a[b]`': (n, f) => plain(`${n}[b]`, f.x),
  'Rows `a[2][id]`, then `a[0][id]`': (n, f) => plain(`${n}[2][id]`, f.x) + plain(`${n}[0][id]`, f.y),
  'Rows `a[0].id` and `a[4].id`': (n, f) => plain(`${n}[0].id`, f.x) + plain(`${n}[4].id`, f.y),
  'The names `a[][id]` and `a[][to]`': (n, f) => plain(`${n}[][id]`, f.x) + plain(`${n}[][to]`, f.y),
  'No name, id or placeholder': (_, f) => `<input value="${f.x}">`,
  'An id and no name': (n, f) => `<input id="${n}" value="${f.x}">`,
  'A fieldset named `a`': (n, f) => fieldset(`name="${n}"`, plain(`${n}2`, f.x)),
  'A fieldset named `a[]`': (n, f) => fieldset(`name="${n}[]"`, plain(`${n}2`, f.x)),
  'A control outside, with `form="id"`': (n, f) => plain(n, f.x, 'data-outside'),

  'A disabled control': (n, f) =>
    f.on
      ? plain(n, f.x, 'disabled')
      : f.also
        ? box(n, f.x, true, 'disabled')
        : select(n, option(f.x, true), 'disabled'),
  'A control in a disabled fieldset': (n, f) => fieldset('disabled', plain(n, f.x)),
  'A ticked, disabled box in a group': (n, f) => box(n, f.x, true, 'disabled') + box(n, f.y, true),
  'A `<button>`, not pressed': (n, f) => `<button name="${n}" value="${f.x}"></button>`,
  'A submit input, not pressed': (n, f) => input(n, 'submit', f.x),
  'An `<input type="button">`': (n, f) => input(n, 'button', f.x),
  'Text with `dirname="a2"`': (n, f) => plain(n, f.x, `dirname="${n}2"`),

  '`data-type="number"`': (n, f) => typed(n, 'number', f.on ? f.number : f.also ? '1,5' : ''),
  '`lots` as a `number`': (n) => typed(n, 'number', 'lots'),
  '`1,234` as a `number`': (n) => typed(n, 'number', '1,234'),
  '`0123` as `auto`': (n) => typed(n, 'auto', '0123'),
  '`1` or `yes` as `auto`': (n, f) => typed(n, 'auto', f.on ? '1' : 'yes'),
  '`true` in a `boolean` text input': (n, f) => typed(n, 'boolean', f.on),
  'A `boolean` select': (n, f) => select(n, option('yes', f.on) + option('0', !f.on), 'data-type="boolean"'),
  'An unticked `boolean` box with `value="false"`': (n) => box(n, 'false', false, 'data-type="boolean"'),
  'A `number` textarea or search input': (n, f) =>
    f.on
      ? `<textarea name="${n}" data-type="number">5</textarea>`
      : input(n, 'search', 5, 'data-type="number"'),
}

const all = Object.keys(fields)
const buttonInputs = ['A submit input, not pressed', 'An `<input type="button">`']
const dotted = ['The name `a.b`', 'Rows `a[0].id` and `a[4].id`']

/** Words of the page that stand for several kinds. Its tables show the first. */
const families: Record<string, string[]> = {
  'A chosen file': ['One chosen file', 'Several chosen files'],
  'A button input, not pressed': buttonInputs,
  'Any button, not pressed': ['A `<button>`, not pressed', ...buttonInputs],
  'Boxes that share a name': [
    'Two ticked boxes of one name',
    'One ticked box of two',
    'A ticked, disabled box in a group',
  ],
  'Text inputs named `a[]`': ['Text inputs named `a[]`', 'Blank text inputs named `a[]`'],
  'A name with a dot': dotted,
  'Any path, such as `a.b`': [
    ...dotted,
    'The name `a[b]`',
    'Rows `a[2][id]`, then `a[0][id]`',
    'The names `a[][id]` and `a[][to]`',
  ],
  'Any `data-type`, such as `number`': all.filter((kind) => fields[kind]('a', shown).includes('data-type')),
}

/** The kinds that some words of the page stand for. */
export function kindsFor(words: string) {
  const same = (label: string) => label.toLowerCase() === words.toLowerCase()
  const kinds = Object.entries(families).find(([label]) => same(label))?.[1] ?? all.filter(same)
  if (!kinds.length) throw new Error(`No kind of field is called "${words}"`)
  return kinds
}
