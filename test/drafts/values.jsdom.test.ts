import { setValue } from 'form-payload-kit'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { findAll } from '../../packages/core/test/mount'
import { settle } from '../../packages/core/test/store/user'
import { hide, open, stored } from './open'
import sample from './version-1.json'

describe('a value', () => {
  it.each([
    ['text', '<input name="a">', 'old', 'new "😀"', 'new "😀"'],
    ['cleared text', '<input name="a">', 'old', '', ''],
    ['text that looks like a date', '<input name="a">', '', '2030-01-02', '2030-01-02'],
    ['a zero', '<input name="a" type="number">', 4, '0', 0],
    ['a cleared number', '<input name="a" type="number">', 4, '', null],
    ['a date', '<input name="a" type="date">', new Date(0), '2030-01-02', new Date('2030-01-02')],
    ['a bigint', '<input name="a">', 1n, '9007199254740993', 9007199254740993n],
  ])('comes back as an edit: %s', (_, markup, old, text, value) => {
    const first = open(markup, { initial: { id: 7, a: old } })
    first.type('a', text)
    const { form, draft, state, control } = first.reload()
    expect(state()).toMatchObject({ payload: { id: 7, a: value }, changed: ['a'] })
    expect([control('a').value, draft.restored]).toEqual([text, true])
    form.reset()
    expect([form.get('a'), draft.restored, stored()]).toEqual([old, false, null])
  })

  it('comes back over markup defaults, with no record', () => {
    const first = open(
      '<input name="a" value="x"><input name="b" type="checkbox" checked><input name="c[0].d" value="y">',
    )
    first.type('a', '')
    first.control('b').click()
    first.type('c[0].d', 'z')
    expect(first.reload().payload()).toEqual({ a: '', b: false, c: [{ d: 'z' }] })
  })

  it('comes back blank over a markup default', () => {
    const first = open('<input name="a" value="x">', { initial: { id: 7 } })
    first.type('a', '')
    const second = first.reload()
    expect([second.control('a').value, second.draft.restored]).toEqual(['', true])
    expect(second.reload().control('a').value).toBe('')
  })

  it('comes back under a flat name', () => {
    const first = open('<input name="a.b"><input name="c[0]">', {
      nested: false,
      initial: { 'a.b': '', 'c[0]': '' },
    })
    first.type('a.b', 'x')
    first.type('c[0]', 'y')
    expect(first.reload().payload()).toEqual({ 'a.b': 'x', 'c[0]': 'y' })
  })

  it("keeps a group's picks whole, whatever the record has picked since", () => {
    const boxes = [...'abcd'].map((value) => `<input type="checkbox" name="tags" value="${value}">`).join('')
    const first = open(boxes, { initial: { tags: ['a', 'b'] } })
    for (const box of findAll(first.element, 'input').slice(1, 3)) box.click()
    expect(first.reload({ initial: { tags: ['c', 'd'] } }).payload().tags).toEqual(['a', 'c'])
  })

  it('waits for its wizard step, through several reloads', async () => {
    const first = open('<input name="name">', { initial: { name: '' }, keepRemoved: true })
    first.element.innerHTML = '<input name="address.street">'
    await settle()
    first.type('address.street', 'High St')
    const second = first.reload()
    second.type('name', 'Ada')
    const third = second.reload()
    third.element.innerHTML = '<input name="address.street">'
    await settle()
    expect(third.control('address.street').value).toBe('High St')
    expect(third.payload()).toEqual({ name: 'Ada', address: { street: 'High St' } })
  })

  it('comes back to widgets', () => {
    const markup =
      '<div data-payload-field="range"><input name="inner"></div><div data-payload-field="place"></div>'
    const first = open(markup, { initial: { range: [new Date(0), null], place: { lat: 1, label: 'Home' } } })
    const values = { range: [new Date(5), new Date(0)], place: { lat: 2 } }
    first.form.set('range', values.range)
    first.form.set('place', values.place)
    expect(first.reload().payload()).toEqual(values)
  })

  it.each([
    ['radio', { id: 1, name: 'Ada' }, { id: 2, name: 'Grace' }],
    ['radio', { plan: 'Free', from: new Date(0) }, { plan: 'Team', from: new Date(0) }],
    ['checkbox', { id: 1, name: 'Ada' }, { id: 2, name: 'Grace' }],
  ])('finds the %s that holds its object: %j', async (kind, ...objects) => {
    const wrap = (...picks: object[]) => (kind === 'radio' ? picks.at(-1) : picks)
    async function render(page: ReturnType<typeof open>) {
      page.element.innerHTML = `<input type="${kind}" name="pick">`.repeat(2)
      const controls = findAll(page.element, 'input')
      controls.forEach((control, index) => setValue(control, objects[index]))
      await settle()
      return controls
    }
    const first = open('', { initial: { pick: wrap(objects[0]) } })
    ;(await render(first))[1]!.click()
    const second = first.reload()
    expect((await render(second))[1]!.checked).toBe(true)
    expect(second.payload().pick).toEqual(wrap(...objects))
  })

  it('is left out if it could not be made again, and the rest stays', () => {
    const first = open('', { initial: { id: 7 } })
    const loop: any = { name: 'x' }
    loop.list = [loop]
    first.form.set('url', new URL('http://localhost/'))
    first.form.set('day', new Date(NaN))
    first.form.set('loop', loop)
    const { url, day, loop: back } = first.reload().payload()
    expect([url, day ?? null, back.name]).toEqual([undefined, null, 'x'])
  })
})

describe('rows', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((sku) => ({ sku, qty: 1 }))
  const withIds = (...rows: any[]) => rows.map((row) => ({ id: row.sku.charCodeAt(0), ...row }))
  const page = (items: unknown[], more = {}) => open('', { initial: { id: 7, items }, ...more })
  const newer = (first: ReturnType<typeof open>, items: unknown[]) =>
    first.reload({ initial: { id: 7, items } }).payload().items

  it.each([
    ['with ids', withIds(a, b, c)],
    ['without ids', [a, b, c]],
    ['of plain values', ['a', 'b', 'c']],
    ['of lists', [[1, 2], [3], []]],
  ])('%s come back added, removed and moved', (_, items) => {
    let now = page(items)
    const steps: [(form: typeof now.form) => void, unknown[]][] = [
      [(form) => form.move('items', 2, 0), [items[2], items[0], items[1]]],
      [(form) => form.remove('items', 1), [items[2], items[1]]],
      [(form) => form.insert('items', 1, { sku: 'new' }), [items[2], { sku: 'new' }, items[1]]],
      [(form) => form.set('items', []), []],
    ]
    for (const [step, expected] of steps) {
      step(now.form)
      now = now.reload()
      expect(now.payload().items).toEqual(expected)
    }
    now.form.reset()
    expect(now.payload().items).toEqual(items)
  })

  it('with ids take newer values, and the rows that the record has gained or lost', () => {
    const first = page(withIds(a, b, c, { sku: 'd' }))
    first.form.set('items[1].qty', 5)
    first.form.move('items', 1, 0)
    first.form.remove('items', 3)
    const items = newer(first, withIds({ sku: 'e' }, { sku: 'd' }, { ...a, qty: 9 }, { ...b, note: 'x' }))
    expect(items).toEqual(withIds({ ...b, qty: 5, note: 'x' }, { ...a, qty: 9 }, { sku: 'e' }))
  })

  it.each([
    ['the key that `by` names', 'code', (n: number) => `c${n}`],
    ['an id that is an object', 'id', (n: number) => ({ oid: n })],
  ])('go by %s', (_, by, id) => {
    const row = (n: number, qty = 1) => ({ [by]: id(n), qty })
    const first = page([row(1), row(2)], { by })
    first.form.set('items[1].qty', 5)
    expect(newer(first, [row(2), row(1, 9)])).toEqual([row(1, 9), row(2, 5)])
  })

  it('are not doubled when the record has gained the row that was added', () => {
    const first = page(withIds(a))
    first.form.append('items', withIds(b)[0])
    expect(newer(first, withIds(a, b))).toEqual(withIds(a, b))
  })

  it('without ids take newer values while they are in place', () => {
    const first = page([a, b])
    first.form.set('items[1].qty', 5)
    expect(
      newer(first, [
        { ...a, qty: 9 },
        { ...b, sku: 'B' },
      ]),
    ).toEqual([
      { ...a, qty: 9 },
      { sku: 'B', qty: 5 },
    ])
  })

  it('without ids stay as the user has them once they have moved', () => {
    const first = page([a, b])
    first.form.move('items', 0, 1)
    expect(newer(first, [c, { ...a, qty: 9 }])).toEqual([b, a])
  })

  it('nest', () => {
    const notes = [
      { id: 1, text: 'x' },
      { id: 2, text: 'y' },
    ]
    const first = page([
      { id: 1, notes },
      { id: 2, notes: [] },
    ])
    first.form.move('items', 0, 1)
    first.form.remove('items[1].notes', 0)
    first.form.append('items[0].notes', { due: new Date(0), size: 2n })
    expect(
      newer(first, [
        { id: 1, notes: [notes[0], { id: 2, text: 'newer' }] },
        { id: 2, notes: [] },
      ]),
    ).toEqual([
      { id: 2, notes: [{ due: new Date(0), size: 2n }] },
      { id: 1, notes: [{ id: 2, text: 'newer' }] },
    ])
  })
})

describe('writing', () => {
  it('waits for a pause or for the page to be hidden, and holds only the edits', () => {
    vi.useFakeTimers({ now: 1000 })
    onTestFinished(() => void vi.useRealTimers())
    const storage = { getItem: vi.fn(() => null), setItem: vi.fn(), removeItem: vi.fn() }
    const { type } = open(
      '<input name="a"><input name="b">',
      { initial: { id: 7, a: '', b: 'x' } },
      { storage },
    )
    storage.getItem.mockClear()
    for (const text of ['h', 'he', 'hey']) type('a', text)
    expect(Object.values(storage).flatMap((method) => method.mock.calls as unknown[])).toEqual([])
    vi.runAllTimers()
    hide()
    expect(storage.setItem).toHaveBeenCalledOnce()
    type('a', 'hey!')
    document.dispatchEvent(new Event('visibilitychange'))
    expect(JSON.parse(storage.setItem.mock.lastCall![1])).toEqual({
      version: 1,
      drafts: [{ id: '7', at: Date.now(), edits: [['a', 'hey!']] }],
    })
  })

  it('ends with `stop`', () => {
    const { draft, type } = open('<input name="a">')
    type('a', 'before')
    draft.stop()
    type('a', 'after')
    draft.stop()
    expect(stored()).toContain('before')
  })
})

describe('the stored sample of version 1', () => {
  function openSample(initial?: object) {
    sessionStorage.setItem('k', JSON.stringify(sample))
    return open('', { initial }).payload()
  }

  it('opens over its record', () => {
    const lines = [
      { id: 1, sku: 'A', qty: 1 },
      { id: 2, sku: 'B', qty: 1 },
      { id: 3, sku: 'C', qty: 1 },
      { id: 4, sku: 'D', qty: 1 },
    ]
    const steps = [
      { text: 'one', done: false },
      { text: 'two', done: false },
    ]
    expect(
      openSample({ id: 7, discount: 5, customer: { city: 'Oslo' }, owner: { id: 1, age: 36 }, lines, steps }),
    ).toEqual({
      id: 7,
      customer: { name: 'Ada', city: 'Oslo' },
      total: 12.5,
      paid: true,
      discount: null,
      due: new Date('2030-03-14'),
      serial: 9007199254740993n,
      owner: { id: 2, name: 'Grace' },
      lines: [{ id: 2, sku: 'B', qty: 5 }, lines[0], { sku: 'NEW', tags: ['x'] }, lines[3]],
      steps: [steps[0], { text: 'two', done: true }],
    })
  })

  it('opens over a record without an id, and with no record', () => {
    expect(openSample({ title: '' })).toEqual({ title: 'No id' })
    expect(openSample()).toEqual({ title: 'No record' })
  })
})
