import type { FormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { button, click, control, press, type } from '../user'
import EditRecordSvelte from './EditRecord.svelte'
import EditRecordVue from './EditRecord.vue'

const task = {
  id: 41,
  code: 'T-41',
  version: 3,
  title: 'Paint',
  notes: null,
  hours: null,
  due: '2025-03-04T23:30:00.000Z',
  starts: new Date(2025, 2, 1, 9, 15, 42, 123).toISOString(),
  urgent: null,
  address: null,
  ownerId: 2,
  reviewerId: null,
  watcherIds: [3, 1],
}
const users = ['Ada', 'Bo', 'Cy'].map((name, index) => ({ id: index + 1, name }))
const shownTask = {
  code: 'T-41',
  version: '3',
  title: 'Paint',
  notes: '',
  hours: '',
  due: '2025-03-04',
  starts: '2025-03-01T09:15',
  urgent: false,
  'address.city': '',
  ownerId: '2',
  reviewerId: '',
  watcherIds: ['1', '3'],
}

function shown() {
  const boxes = document.querySelectorAll<HTMLInputElement>('[name=watcherIds]:checked')
  return {
    ...Object.fromEntries(
      Object.keys(shownTask)
        .slice(0, -1)
        .map((name) => [name, control(name).value]),
    ),
    urgent: control('urgent').checked,
    watcherIds: [...boxes].map((box) => box.value),
  }
}

describe.each(inBoth(EditRecordVue, EditRecordSvelte))('a fetched record in $framework', ({ render }) => {
  async function start() {
    let form!: FormStore
    const answer = { task: (_: unknown) => {}, users: (_: unknown) => {} }
    const onSave = vi.fn()
    const { page } = render({
      fetchTask: () => new Promise((resolve) => (answer.task = resolve)),
      fetchUsers: () => new Promise((resolve) => (answer.users = resolve)),
      onSave,
      expose: (store: FormStore) => void (form = store),
    })
    await settle()
    async function send(what: 'task' | 'users', body: unknown) {
      answer[what](structuredClone(body))
      await settle()
    }
    async function refetch(body: unknown) {
      await click(button('Refetch'))
      await send('task', body)
    }
    const changed = () => page.querySelector('p')!.textContent
    return { page, onSave, send, refetch, changed, payload: () => form.getState().payload }
  }

  async function open(record: object = task) {
    const app = await start()
    await app.send('task', record)
    await app.send('users', users)
    return app
  }

  it('is unchanged and not dirty, before and after its options arrive', async () => {
    const { page, send, payload, changed } = await start()
    expect(changed()).toBe('')
    await send('task', task)
    expect([payload(), changed()]).toEqual([task, ''])
    await send('users', users)
    expect([payload(), changed(), shown()]).toEqual([task, '', shownTask])
    expect(page.querySelector('h1')!.textContent).toBe('Paint')
    expect(button('Save').disabled).toBe(true)
  })

  it('opens the same when the options come first', async () => {
    const { send, payload, changed } = await start()
    await send('users', users)
    expect(changed()).toBe('')
    await send('task', task)
    expect([payload(), changed(), shown()]).toEqual([task, '', shownTask])
  })

  it('is unchanged by tabbing through it', async () => {
    const { payload, changed } = await open()
    await click(control('title'))
    await press('{Tab>20/}')
    expect([payload(), changed()]).toEqual([task, ''])
  })

  it('saves the edits in the types of the record, and all else as it came', async () => {
    const { onSave } = await open()
    await type('title', ' it')
    await type('ownerId', '')
    await type('reviewerId', '')
    await click(control('watcherIds', '2'))
    await click(button('Save'))
    expect(onSave.mock.calls).toEqual([
      [{ ...task, title: 'Paint it', ownerId: 3, reviewerId: 3, watcherIds: [1, 2, 3] }],
    ])
  })

  it('keeps an owner who is no longer among the options', async () => {
    const { onSave } = await open({ ...task, ownerId: 9 })
    expect(control('ownerId').value).toBe('')
    await type('title', '!{Enter}')
    expect(onSave.mock.calls).toEqual([[{ ...task, ownerId: 9, title: 'Paint!' }]])
  })

  it('keeps an owner who was the first option, when that option goes', async () => {
    const { send, payload, changed } = await start()
    await send('users', users)
    await send('task', { ...task, ownerId: 1 })
    control('ownerId').querySelector('option')!.remove()
    await settle()
    expect([payload().ownerId, control('ownerId').value, changed()]).toEqual([1, '', ''])
  })

  it('keeps what was typed before the record arrived', async () => {
    const { send, payload, changed } = await start()
    await type('notes', 'Early')
    await send('task', task)
    await send('users', users)
    expect([payload(), changed()]).toEqual([{ ...task, notes: 'Early' }, 'notes'])
    expect(shown()).toEqual({ ...shownTask, notes: 'Early' })
  })

  it.each([
    ['title', '{End}x', '{Backspace}'],
    ['notes', 'x', '{Backspace}'],
    ['hours', '5', '{Backspace}'],
    ['address.city', 'x', '{Backspace}'],
    ['due', '{ArrowUp}', '{ArrowDown}'],
    ['starts', '{ArrowUp}', '{ArrowDown}'],
    ['urgent', ' ', ' '],
    ['ownerId', '{ArrowDown}', '{ArrowUp}'],
    ['watcherIds', ' ', ' '],
  ])('is clean again when an edit of %s is undone', async (name, edit, undo) => {
    const { payload, changed } = await open()
    control(name).focus()
    await press(edit)
    expect([changed(), button('Save').disabled]).toEqual([name, false])
    await press(undo)
    expect([payload(), changed(), button('Save').disabled]).toEqual([task, '', true])
  })

  it('keeps the edits through a refetch, and takes the rest', async () => {
    const { refetch, payload, changed } = await open()
    await type('title', ' it')
    await type('ownerId', '')
    const fresh = { ...task, version: 4, code: 'T-42', title: 'Sand', ownerId: 1, hours: 2, watcherIds: [2] }
    await refetch(fresh)
    expect([payload(), changed()]).toEqual([{ ...fresh, title: 'Paint it', ownerId: 3 }, 'title,ownerId'])
    const shownFresh = { ...shownTask, version: '4', code: 'T-42', hours: '2', watcherIds: ['2'] }
    expect(shown()).toEqual({ ...shownFresh, title: 'Paint it', ownerId: '3' })

    await click(button('Reset'))
    expect([payload(), changed()]).toEqual([fresh, ''])
    expect(shown()).toEqual({ ...shownFresh, title: 'Sand', ownerId: '1' })
  })

  it('leaves the caret alone when a refetch lands in the middle of typing', async () => {
    const { send, payload } = await open()
    await click(button('Refetch'))
    await type('title', '{Home}Re')
    await send('task', { ...task, title: 'Sand' })
    await press('-')
    expect([control('title').value, payload().title]).toEqual(['Re-Paint', 'Re-Paint'])
  })

  it('is clean when a refetch brings what the user typed', async () => {
    const { refetch, changed } = await open()
    await type('title', '!')
    await refetch({ ...task, title: 'Paint!' })
    expect(changed()).toBe('')
  })

  it('is restored by a reset button', async () => {
    const { page, payload, changed } = await open()
    for (const name of ['title', 'notes', 'hours', 'address.city']) await type(name, '1')
    for (const name of ['due', 'starts']) await type(name, '{ArrowUp}')
    for (const name of ['ownerId', 'reviewerId']) await type(name, '')
    for (const name of ['urgent', 'watcherIds']) await type(name, ' ')
    expect(changed().split(',')).toHaveLength(10)
    await click(button('Reset'))
    expect([payload(), changed(), shown()]).toEqual([task, '', shownTask])
    expect(page.querySelector('h1')!.textContent).toBe('Paint')
  })
})
