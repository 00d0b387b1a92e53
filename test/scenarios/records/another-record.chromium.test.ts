import { describe, expect, it } from 'vitest'
import { settle } from '../frameworks'
import { button, click, control, press, type } from '../user'
import { ada, bob, bobAsOpened, itemPages } from './item-page'

const noBang = (value: string | null) => (value?.includes('!') ? 'No shouting' : undefined)
const withoutId = ({ name, city }: typeof ada) => ({ name, city, lines: [] })

describe.each(itemPages)('another record in $framework', ({ open }) => {
  it('takes none of the typing, the edited rows or their ids', async () => {
    const { show, seen, saved } = await open(ada)
    await type('name', ' L')
    await type('lines[1].sku', 'x')
    await click(button('Add'))
    await type('lines[2].sku', 'new')
    await click(button('Remove 0'))
    await show(bob)
    expect(seen()).toEqual(bobAsOpened)
    await click(button('Save'))
    expect(saved()).toEqual([bob])
  })

  it('replaces the text under the caret, and follows what is typed next', async () => {
    const { show, saved, state } = await open(ada)
    await type('name', ' L')
    await show(bob)
    await press('{End}by{Enter}')
    expect([saved(), state().changed]).toEqual([[{ ...bob, name: 'Bobby' }], ['name']])
  })

  it('has no errors, touched fields or submits', async () => {
    const { show, seen, state } = await open(ada, { rules: { name: noBang } })
    await type('name', '!')
    await click(button('Save'))
    expect(seen()).toContain('name: No shouting')
    await click(document.querySelector('h1')!)
    await show({ ...bob, name: 'Bob!' })
    expect(seen()).toEqual(['Bob!', 'Paris', 'B1', 'Clean'])
    expect([state().touched, state().submitCount, control('name').ariaInvalid]).toEqual([{}, 0, null])
  })

  it("drops the server's errors, though the value is the same", async () => {
    const { show, seen } = await open(ada, { onSubmit: () => ({ errors: { city: 'Closed', '': 'Locked' } }) })
    await click(button('Save'))
    expect(seen()).toEqual(expect.arrayContaining(['city: Closed', ': Locked']))
    await show({ ...bob, city: 'London' })
    expect(seen()).toEqual(['Bob', 'London', 'B1', 'Clean'])
  })

  it('is not announced as saved', async () => {
    const { show, state } = await open(ada)
    await click(button('Save'))
    expect(state().succeeded).toBe(true)
    await show(bob)
    expect(state().succeeded).toBe(false)
  })

  it('blanks what it lacks, and loses the keys that have no control', async () => {
    const { show, seen, saved } = await open({ ...ada, version: 3 })
    await type('city', '!')
    await show({ id: 2, name: 'Bob', lines: [] })
    expect(seen()).toEqual(['Bob', '', 'Clean'])
    await click(button('Save'))
    expect(saved()).toEqual([{ id: 2, name: 'Bob', city: '', lines: [] }])
  })

  it('is what a reset returns to', async () => {
    const { show, seen } = await open(ada)
    await type('name', '!')
    await show(bob)
    await type('city', '!')
    await click(button('Reset'))
    expect(seen()).toEqual(bobAsOpened)
  })

  it('leaves the first one as it came, on the way back', async () => {
    const { show, state } = await open(ada)
    await type('name', '!')
    await show(bob)
    await type('lines[0].sku', '!')
    await show(ada)
    expect([state().payload, state().dirty]).toEqual([ada, false])
  })

  it('starts afresh when the record is missing while the next one loads', async () => {
    const { show, seen, state } = await open(ada)
    await type('name', '!')
    await type('lines[0].sku', '!')
    await show(undefined)
    await show(bob)
    expect([seen(), state().payload]).toEqual([bobAsOpened, bob])
  })

  it('starts afresh through `setInitial` too', async () => {
    const { form, seen } = await open(ada)
    await type('name', '!')
    form.setInitial(bob)
    await settle()
    expect(seen()).toEqual(bobAsOpened)
  })

  it('takes none of the values and errors that a wizard step kept', async () => {
    const { show, seen, saved } = await open(ada, { keepRemoved: true, rules: { phone: noBang } })
    await click(button('Turn'))
    await type('phone', '555!')
    await click(button('Turn'))
    await click(button('Save'))
    expect(seen()).toContain('phone: No shouting')
    await show(bob)
    expect(seen()).toEqual(bobAsOpened)
    await click(button('Save'))
    expect(saved()).toEqual([bob])
    await click(button('Turn'))
    expect(control('phone').value).toBe('')
  })

  it('fills a wizard step that was edited and is off the page', async () => {
    const { show, state } = await open(ada, { keepRemoved: true })
    await type('city', '!')
    await click(button('Turn'))
    await show(bob)
    expect(state().payload.city).toBe('Paris')
    await click(button('Turn'))
    expect([control('city').value, state().dirty]).toEqual(['Paris', false])
  })

  it('is told by the key that `by` names', async () => {
    const { show, seen } = await open({ ...withoutId(ada), uuid: 'a' }, { by: 'uuid' })
    await type('name', '!')
    await show({ ...withoutId(ada), uuid: 'a', city: 'Leeds' })
    expect(seen()).toEqual(['Ada!', 'Leeds', 'Edited'])
    await show({ ...withoutId(bob), uuid: 'b' })
    expect(seen()).toEqual(['Bob', 'Paris', 'Clean'])
  })

  it.each([
    [0, 2],
    [1, 0],
  ])('is told when the id goes from %s to %s', async (from, to) => {
    const { show, seen } = await open({ ...ada, id: from })
    await type('name', '!')
    await show({ ...bob, id: to })
    expect(seen()).toEqual(bobAsOpened)
  })

  it.each([{}, { id: null }, { id: '' }])(
    'is not a new record, %o, that gains its first id',
    async (blank) => {
      const { show, seen, state } = await open({ ...blank, name: '', city: '', lines: [] })
      await type('name', 'Cy{Enter}')
      await type('city', 'Rome')
      await show({ id: 3, name: 'Cy', city: '', lines: [] })
      expect([seen(), state().payload.id, state().succeeded]).toEqual([['Cy', 'Rome', 'Edited'], 3, true])
      await show(bob)
      expect(seen()).toEqual(bobAsOpened)
    },
  )

  it('is not one whose id the payload already has', async () => {
    const { form, show, seen } = await open(ada)
    form.set('id', 5)
    await type('name', '!')
    await show({ ...ada, id: 5 })
    expect(seen()).toEqual(['Ada!', 'London', 'A1', 'A2', 'Edited'])
  })

  describe.each(['getter', 'ref or store'])('without ids, and with a %s as `key`', (keyAs) => {
    const first = withoutId(ada)
    const second = withoutId(bob)

    it('keeps the edits until the key changes', async () => {
      const { show, seen, saved } = await open(first, {}, keyAs)
      await type('name', '!')
      await show({ ...first, city: 'Leeds' }, 'a')
      expect(seen()).toEqual(['Ada!', 'Leeds', 'Edited'])
      await show(second, 'b')
      expect(seen()).toEqual(['Bob', 'Paris', 'Clean'])
      await click(button('Save'))
      expect(saved()).toEqual([second])
    })

    it('starts afresh when the key changes before the record arrives', async () => {
      const { go, show, seen } = await open(first, {}, keyAs)
      await type('name', '!')
      await go('b')
      await show(second)
      expect(seen()).toEqual(['Bob', 'Paris', 'Clean'])
    })

    it('starts afresh when only the key changes', async () => {
      const { go, seen } = await open(first, { rules: { name: noBang } }, keyAs)
      await type('name', '!{Enter}')
      expect(seen()).toContain('name: No shouting')
      await go('b')
      expect(seen()).toEqual(['Ada', 'London', 'Clean'])
    })
  })
})
