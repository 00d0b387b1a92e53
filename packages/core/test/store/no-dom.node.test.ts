import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'

const order = () => ({ id: 1, to: { city: 'Oslo' }, due: new Date('2025-03-04'), items: [{ qty: 1 }] })

describe('a store with no DOM', () => {
  it('has `initial` as its payload', () => {
    expect(typeof document).toBe('undefined')
    const { payload, errors, touched, dirty, changed } = createFormStore({ initial: order() }).getState()
    expect({ payload, errors, touched, dirty, changed }).toEqual({
      payload: order(),
      errors: {},
      touched: {},
      dirty: false,
      changed: [],
    })
  })

  it('is empty without options', () => {
    expect(createFormStore().getState().payload).toEqual({})
  })

  it('takes every command', () => {
    const form = createFormStore({ initial: order() })
    const listener = vi.fn()
    form.watch('to.city', listener)
    form.set('to.city', 'Rome')
    form.write({ id: 2 })
    form.append('items', { qty: 2 })
    form.move('items', 1, 0)
    form.refresh()
    expect(form.getState()).toMatchObject({
      payload: { id: 2, to: { city: 'Rome' }, items: [{ qty: 2 }, { qty: 1 }] },
      dirty: true,
    })
    form.reset()
    expect(form.getState()).toMatchObject({ payload: order(), dirty: false })
    expect(listener.mock.calls).toEqual([['Rome'], ['Oslo']])
  })

  it('gives every store the same row keys, so that the server and the client agree', () => {
    const rows = () => createFormStore({ initial: order() }).rows('items')
    expect(rows()).toEqual(rows())
  })

  it('shares nothing with another store of the same record', () => {
    const initial = order()
    const [a, b] = [createFormStore({ initial }), createFormStore({ initial })]
    a.set('to.city', 'Rome')
    expect(b.getState().payload).toEqual(order())
  })
})
