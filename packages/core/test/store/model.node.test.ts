import { describe, expect, it, vi } from 'vitest'
import { alignRows } from '../../src/store/model/align-rows'
import { trackChanges } from '../../src/store/model/changes'
import { mergeRecord } from '../../src/store/model/merge-record'
import { modelOf } from './bare-model'

const order = () => ({
  title: 'a',
  items: [
    { id: 1, qty: 1 },
    { id: 2, qty: 2 },
  ],
})

describe('the model, with no DOM', () => {
  it('says which path changed, and whether it was a plain value', () => {
    expect(typeof document).toBe('undefined')
    const { payload } = modelOf(order())
    const heard = vi.fn()
    payload.changed.on(heard)
    payload.set(['title'], 'b')
    payload.set(['title'], 'b')
    payload.set(['note'], 'new')
    expect(heard.mock.calls).toEqual([
      [['title'], true],
      [['note'], false],
    ])
  })

  it('keeps a snapshot as it was', () => {
    const { payload } = modelOf(order())
    payload.set(['title'], 'b')
    const snapshot = payload.snapshot()
    payload.set(['items', 0, 'qty'], 9)
    expect(snapshot()).toEqual({ ...order(), title: 'b' })
  })

  it('lists the paths that differ from the baseline', () => {
    const model = modelOf(order())
    const changedAfter = trackChanges(model)
    model.payload.set(['items', 1, 'qty'], 5)
    expect(changedAfter([['items', 1, 'qty']])).toEqual(['items[1].qty'])
    model.payload.set(['items', 1, 'qty'], 2)
    expect(changedAfter([['items', 1, 'qty']])).toEqual([])
  })

  it('moves keys, touched, the refill and what was sent with their rows, and not the baseline', () => {
    const model = modelOf(order())
    const keys = model.lists.rows(['items']).map((row) => row.key)
    model.touch(['items', 0, 'qty'])
    model.baseline.noteSent(model.payload.read())
    model.moveRows([[['items'], [1, 0]]], true)

    const moved = { title: 'a', items: order().items.reverse() }
    expect([model.payload.read(), model.baseline.refill, model.baseline.sent]).toEqual([moved, moved, moved])
    expect(model.baseline.values).toEqual(order())
    expect(model.touched).toEqual({ 'items[1].qty': true })
    expect(model.lists.rows(['items']).map((row) => row.key)).toEqual(keys.reverse())
  })

  it('forgets what belonged to a removed row', () => {
    const model = modelOf(order())
    model.touch(['items', 0, 'qty'])
    model.moveRows([[['items'], [1]]], true)
    expect(model.touched).toEqual({})
  })

  it('remembers that an inner list was rearranged when its row moves', () => {
    const model = modelOf({ groups: [{ rows: [{}, {}] }, { rows: [] }] })
    model.moveRows(
      [
        [
          ['groups', 0, 'rows'],
          [1, 0],
        ],
      ],
      true,
    )
    model.moveRows([[['groups'], [1, 0]]], true)
    expect([...model.baseline.rearranged.keys()]).toEqual(['groups[1].rows', 'groups'])
  })

  it('recognises the rows of a list that is given whole', () => {
    const model = modelOf(order())
    const [first] = model.lists.rows(['items'])
    alignRows(model, ['items'], [{ id: 2 }, { id: 1 }], true)
    expect(model.lists.rows(['items'])[1]!.key).toBe(first!.key)
  })

  it('carries edits over to a newer record', () => {
    const model = modelOf(order())
    model.payload.set(['items', 0, 'qty'], 7)
    const newer = { title: 'b', items: order().items.reverse() }
    expect(
      mergeRecord(model, { base: model.baseline.values, mine: model.payload.read(), theirs: newer }),
    ).toEqual({
      title: 'b',
      items: [
        { id: 2, qty: 2 },
        { id: 1, qty: 7 },
      ],
    })
  })
})
