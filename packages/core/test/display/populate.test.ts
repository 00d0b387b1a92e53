import { setValue } from 'form-payload-kit'
import { extract, populate } from 'form-payload-kit/display'
import { expect, test } from 'vitest'
import { find, findAll, mountPage, recordEvents } from '../mount'

test('a key goes to the controls with its name, else to the element with its id', () => {
  const page = mountPage('<input name="qty" type="number"><b id="qty">kept</b><p id="note"></p>')
  const events = recordEvents(page)
  expect(populate(page, { qty: '3', note: 'Hi', other: 1 })).toEqual({ unmatched: ['other'] })
  expect(extract(page, ['qty', 'note', 'other'])).toStrictEqual({ qty: 3, note: 'Hi' })
  expect(find(page, 'b').textContent).toBe('kept')
  expect(events).toEqual(['input qty', 'change qty'])
})

test('a control is found by its id too, disabled or not', () => {
  const page = mountPage('<input id="ok" type="checkbox" disabled><select id="n"><option>1<option>2</select>')
  expect(populate(page, { ok: true, n: 2 }).unmatched).toEqual([])
  expect(extract(page, ['ok', 'n'], { types: { n: 'number' } })).toEqual({ ok: true, n: 2 })
  expect(populate(page, { n: 9 }).unmatched).toEqual(['n'])
})

test('a value that a named control refuses does not fall through to an id', () => {
  const page = mountPage('<select name="size"><option>S</select><p id="size">kept</p>')
  expect(populate(page, { size: 'XL' }).unmatched).toEqual(['size'])
  expect(find(page, 'p').textContent).toBe('kept')
})

test('only the root is searched', () => {
  const outside = mountPage('<p id="note">kept</p>')
  expect(populate(mountPage(''), { note: 'Hi' }).unmatched).toEqual(['note'])
  expect(outside.textContent).toBe('kept')
})

test('a nested record is shared between controls and elements, and is not changed', () => {
  const page = mountPage('<input name="a.x"><p id="a.y"></p><p id="rows[0].n"></p><input name="rows[0].m">')
  const record = { a: { x: '1', y: '2', z: '3' }, rows: [{ n: '4', m: '5' }] }
  const before = structuredClone(record)
  expect(populate(page, record).unmatched).toEqual(['a.z'])
  expect(Object.values(extract(page, ['a.x', 'a.y', 'rows[0].n', 'rows[0].m'])).join('')).toBe('1245')
  expect(record).toEqual(before)
})

test('null empties all below it, a short list empties the surplus rows, and undefined leaves alone', () => {
  const page = mountPage(`<input name="a.x" value="1"><p id="a.y">2</p><p id="ab">3</p><p id="b.y">4</p>
    <p id="rows[0].n">5</p><p id="rows[1].n">6</p>`)
  expect(populate(page, { a: null, ab: undefined, b: null, rows: [{ n: 7 }] }).unmatched).toEqual([])
  expect(findAll(page, 'p').map((p) => p.textContent)).toEqual(['', '3', '', '7', ''])
  expect(find(page, 'input').value).toBe('')
})

test('an associated object is still found by identity', () => {
  const page = mountPage('<input type="radio" name="owner"><input type="radio" name="owner">')
  const twins = [{ name: 'Ada' }, { name: 'Ada' }]
  findAll(page, 'input').forEach((radio, index) => setValue(radio, twins[index]))
  populate(page, { owner: twins[1] })
  expect(extract(page, ['owner']).owner).toBe(twins[1])
})

test.each([
  [0, '0'],
  [false, 'false'],
  [['a', 1], 'a, 1'],
  [new Date('2025-03-04T05:06:07.008Z'), '2025-03-04T05:06:07.008Z'],
])('%j shows as %j', (value, text) => {
  const page = mountPage('<p id="v">old</p>')
  populate(page, { v: value })
  expect(page.textContent).toBe(text)
})

test.each([[{ a: 1 }], [new Date(NaN)], [() => 1]])('%s has no text, and is unmatched', (value) => {
  const page = mountPage('<p id="v">old</p>')
  expect(populate(page, { v: value }).unmatched).toHaveLength(1)
  expect(page.textContent).toBe('old')
})

test('text does not replace a section that holds controls', () => {
  const page = mountPage('<div id="billing"><input name="street" value="typed"></div>')
  expect(populate(page, { billing: 'x' }).unmatched).toEqual(['billing'])
  expect(find(page, 'input').value).toBe('typed')
})

test('lists get items, nested for nested arrays, and read back', () => {
  const page = mountPage('<ol id="v"><li>old</li></ol>')
  const v = ['a', ['b', ['c']], ['d'], 'e']
  populate(page, { v })
  expect(find(page, 'ol').innerHTML).toBe(
    '<li>a<ol><li>b<ol><li>c</li></ol></li></ol></li><li><ol><li>d</li></ol></li><li>e</li>',
  )
  expect(extract(page, ['v'])).toEqual({ v })
  populate(page, { v: null })
  expect(extract(page, ['v'])).toEqual({ v: [] })
})

test.each([
  ['img', 'src'],
  ['video', 'src'],
  ['audio', 'src'],
  ['iframe', 'src'],
  ['a', 'href'],
])('%s gets %s, and null removes it', (tag, attribute) => {
  const page = mountPage(`<${tag} id="v"></${tag}>`)
  populate(page, { v: 'about:blank' })
  expect(find(page, tag).getAttribute(attribute)).toBe('about:blank')
  expect(extract(page, ['v'])).toEqual({ v: 'about:blank' })
  populate(page, { v: null })
  expect(find(page, tag).hasAttribute(attribute)).toBe(false)
})

test('attributes are set before values, and null removes one', () => {
  const page = mountPage('<input name="n" type="range" disabled><p id="p" title="old"></p>')
  const attributes = {
    n: { max: 500, disabled: false },
    p: { title: null, hidden: true, 'aria-expanded': false },
    nobody: { title: 'x' },
  }
  expect(populate(page, { n: 300 }, { attributes }).unmatched).toEqual(['nobody@title'])
  expect(find(page, 'input')).toMatchObject({ value: '300', disabled: false })
  expect(find(page, 'p').outerHTML).toBe('<p id="p" hidden="" aria-expanded="false"></p>')
})

test('extract keeps spaces unless it is told to trim', () => {
  const page = mountPage('<p id="v"> a  <b>b</b> </p>')
  expect(extract(page, ['v']).v).toBe(' a  b ')
  expect(extract(page, ['v'], { trim: 'collapse' }).v).toBe('a b')
  expect(extract(page, ['v'], { trim: true, html: true }).v).toBe('a  <b>b</b>')
})
