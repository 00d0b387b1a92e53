import { afterEach, describe, expect, it, vi } from 'vitest'
import { hide, open, store, stored } from './open'

const markup = '<input name="a">'
const initial = { id: 7, a: 'a' }
const refuse = () => {
  throw new DOMException('No')
}

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
})

describe('a storage', () => {
  it.each([
    ['to be named', () => vi.spyOn(globalThis, 'sessionStorage', 'get').mockImplementation(refuse)],
    ['to be read', () => vi.spyOn(Storage.prototype, 'getItem').mockImplementation(refuse)],
    ['a removal', () => vi.spyOn(Storage.prototype, 'removeItem').mockImplementation(refuse)],
  ])('that refuses %s leaves the form working', async (_, block) => {
    const blocked = block()
    const { form, draft, type, payload } = open(markup, { initial, onSubmit() {} })
    type('a', 'x')
    hide()
    draft.discard()
    expect([await form.submit(), payload().a]).toEqual([true, 'x'])
    expect(blocked).toHaveBeenCalled()
  })

  it('that was full gets the draft once there is room', () => {
    const full = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse)
    open(markup, { initial }).type('a', 'typed')
    expect(stored()).toBeNull()
    full.mockRestore()
    expect(stored()).toContain('typed')
  })
})

describe('a draft', () => {
  function expectPassedOver() {
    const first = open(markup, { initial })
    expect([first.payload(), first.state().dirty, first.draft.restored]).toEqual([initial, false, false])
    first.type('a', 'typed')
    expect(first.reload().payload().a).toBe('typed')
  }

  it.each([
    '',
    '{"version":1,"dra',
    'null',
    '{"version":1}',
    '{"version":1,"drafts":[null]}',
    '{"version":1,"drafts":[{"id":"7","edits":[["a","x"]]}]}',
    '{"version":2,"drafts":[{"id":"7","at":1,"edits":[["a","x"]]}]}',
  ])('is passed over when the storage has %j', (text) => {
    sessionStorage.setItem('k', text)
    expectPassedOver()
  })

  it.each(
    [
      null,
      'text',
      [null],
      [['a']],
      [[5, 'x']],
      [['', ['object', { a: 'x' }]]],
      [['a', {}]],
      [['a', ['set', 1]]],
      [['a', ['date', 'soon']]],
      [['a', ['bigint', '1.5']]],
      [['a', ['list', 5]]],
      [['a', ['keys', null]]],
    ].map((edits) => [edits]),
  )('is passed over when its edits are %j', (edits) => {
    store(edits)
    expectPassedOver()
  })

  it('expires after its last edit, however often it was opened', () => {
    vi.useFakeTimers({ now: 0 })
    const first = open(markup, { initial }, { maxAge: 1000 })
    first.type('a', 'typed')
    hide()
    vi.setSystemTime(900)
    const second = first.reload()
    expect(second.payload().a).toBe('typed')
    hide()
    vi.setSystemTime(1001)
    expect(second.reload().payload().a).toBe('a')
  })

  it.each([
    '["__proto__.bad", 1]',
    '["constructor.prototype.bad", 1]',
    '["__proto__", ["object", {"bad": 1}]]',
    '["b", ["object", {"__proto__": ["object", {"bad": 1}]}]]',
    '["b", ["keys", {"constructor": ["keys", {"prototype": ["keys", {"bad": 1}]}]}]]',
    '["b", ["list", [["__proto__", ["keys", {"bad": 1}]]], []]]',
  ])('reaches no prototype through %s', (edit) => {
    store([JSON.parse(edit)])
    const payload = open(markup, { initial: { ...initial, b: {} } }).payload()
    expect([{}, [], payload, payload.b].map((each) => each.bad)).toEqual(Array(4).fill(undefined))
    expect(payload.a).toBe('a')
  })
})
