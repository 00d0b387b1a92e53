import type { FormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { inBoth, settle } from '../frameworks'
import { button, click, control, press, type } from '../user'
import type { commandsFor } from './app-list'
import AppRowsSvelte from './AppRows.svelte'
import AppRowsVue from './AppRows.vue'
import StoreRowsSvelte from './StoreRows.svelte'
import StoreRowsVue from './StoreRows.vue'

type Commands = ReturnType<typeof commandsFor>
interface Line {
  id?: number
  sku: string
  size: string | null
  photo: string | null
  notes?: { text: string }[]
}

const a = { id: 1, sku: 'a', size: 'S', photo: null, notes: [{ text: 'a1' }, { text: 'a2' }] }
const b = { id: 2, sku: 'b', size: 'M', photo: null, notes: [] }
const c = { id: 3, sku: 'c', size: 'L', photo: null, notes: [{ text: 'c1' }] }
const blank = { sku: '', size: null, photo: null }

const row = (index: number) => document.querySelectorAll('fieldset')[index]!
const withFileNames = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_, item) => (item instanceof File ? item.name : item)))

function onScreen() {
  return [...document.querySelectorAll('fieldset')].map((line) => {
    const all = (selector: string) => [...line.querySelectorAll<HTMLInputElement>(selector)]
    return [
      all('[name$=sku]')[0]!.value,
      all(':checked')[0]?.value ?? null,
      all('[type=file]')[0]!.files![0]?.name ?? null,
      all('[name$=text]').map((note) => note.value),
    ]
  })
}

function entriesOf(lines: Line[]) {
  return lines.flatMap(({ sku, size, photo, notes = [] }, index) => [
    [`lines[${index}].sku`, sku],
    ...(size ? [[`lines[${index}].size`, size]] : []),
    [`lines[${index}].photo`, photo ?? ''],
    ...notes.map(({ text }, note) => [`lines[${index}].notes[${note}].text`, text]),
  ])
}

async function open(render: ReturnType<typeof inBoth>[number]['render']) {
  let form!: FormStore
  let list!: Commands
  let shortcut = () => {}
  const onSave = vi.fn()
  const counted = vi.fn((rows) => rows)
  const { page } = render({
    initial: { lines: [a, b, c] },
    onSave,
    counted,
    onKey: () => shortcut(),
    expose: (store: FormStore, commands: Commands) => void ([form, list] = [store, commands]),
  })
  await settle()
  return {
    form,
    onSave,
    counted,
    /** Runs commands from one key press, which leaves the focus where it is. */
    async byKey(run: (list: Commands) => void) {
      shortcut = () => run(list)
      await press('{Escape}')
    },
    expectLines(...lines: Line[]) {
      expect(onScreen()).toEqual(
        lines.map(({ sku, size, photo, notes = [] }) => [sku, size, photo, notes.map(({ text }) => text)]),
      )
      expect(withFileNames([...new FormData(page.querySelector('form')!)])).toEqual(entriesOf(lines))
      expect(withFileNames(form.getState().payload)).toEqual({ lines })
    },
  }
}

async function attach(index: number, name: string) {
  await userEvent.upload(control(`lines[${index}].photo`), new File(['x'], name))
  await settle()
}

const storeOwned = inBoth(StoreRowsVue, StoreRowsSvelte).map((app) => ({ ...app, owner: 'the store' }))
const appOwned = inBoth(AppRowsVue, AppRowsSvelte).map((app) => ({ ...app, owner: 'the app' }))

describe.each([...storeOwned, ...appOwned])('rows that $owner keys, in $framework', ({ render }) => {
  it('agree on screen, in FormData and in the payload after each click', async () => {
    const { form, onSave, expectLines } = await open(render)
    expectLines(a, b, c)
    expect(form.getState().dirty).toBe(false)

    await click(button('Append'))
    expectLines(a, b, c, blank)
    await type('lines[3].sku', 'd')
    await click(control('lines[3].size', 'S'))
    await attach(3, 'd.png')
    await click(button('Note', row(3)))
    await type('lines[3].notes[0].text', 'd1')
    const d = { sku: 'd', size: 'S', photo: 'd.png', notes: [{ text: 'd1' }] }
    expectLines(a, b, c, d)

    await click(button('Insert', row(0)))
    expectLines(blank, a, b, c, d)
    await click(button('Remove', row(2)))
    expectLines(blank, a, c, d)
    await click(button('Down', row(2)))
    expectLines(blank, a, d, c)
    await click(button('Save'))
    expect(withFileNames(onSave.mock.calls)).toEqual([[{ lines: [blank, a, d, c] }]])

    await click(button('Reset'))
    expectLines(a, b, c)
    expect(form.getState().dirty).toBe(false)
  })

  it('take several commands in one tick, and then a reset', async () => {
    const { form, byKey, expectLines } = await open(render)
    await attach(0, 'a.png')
    await type('lines[0].notes[1].text', '!')
    const focused = document.activeElement
    await byKey((list) => {
      list.move('lines[0].notes', 1, 0)
      list.remove('lines', 1)
      list.move('lines', 0, 1)
      list.insert('lines', 1)
      list.append('lines')
      list.insert('lines[0].notes', 0)
    })
    const edited = { ...a, photo: 'a.png', notes: [{ text: 'a2!' }, { text: 'a1' }] }
    expectLines({ ...c, notes: [{ text: '' }, { text: 'c1' }] }, blank, edited, blank)
    expect(document.activeElement).toBe(focused)

    await click(button('Reset'))
    expectLines(a, b, c)
    expect(form.getState().dirty).toBe(false)
  })

  it('keep the focus and the caret in a row, whichever way it moves', async () => {
    const { byKey, expectLines } = await open(render)
    await type('lines[0].sku', '{Home}1')
    await byKey((list) => list.move('lines', 0, 2))
    await press('2')
    expectLines(b, c, { ...a, sku: '12a' })
    await byKey((list) => list.move('lines', 2, 0))
    await press('3')
    await byKey((list) => list.insert('lines', 0))
    await press('4')
    await byKey((list) => list.remove('lines', 0))
    await press('5')
    expectLines({ ...a, sku: '12345a' }, b, c)
  })

  it('keep the focus on the button that moves its row', async () => {
    const { expectLines } = await open(render)
    await click(button('Down', row(0)))
    await press('{Enter}')
    expectLines(b, c, a)
    expect(document.activeElement).toBe(button('Down', row(2)))
  })

  it('keep the radios that the user ticked through every renumbering', async () => {
    const { byKey, expectLines } = await open(render)
    await click(control('lines[0].size', 'L'))
    await click(control('lines[2].size', 'S'))
    const lines = [{ ...a, size: 'L' }, b, { ...c, size: 'S' }]
    for (const from of [0, 1, 2])
      for (const to of [0, 1, 2].filter((index) => index !== from)) {
        await byKey((list) => list.move('lines', from, to))
        lines.splice(to, 0, ...lines.splice(from, 1))
        expectLines(...lines)
      }
  })

  it('drop a row that is being typed in, and give its text to no other', async () => {
    const { byKey, expectLines } = await open(render)
    await type('lines[0].sku', 'gone')
    await byKey((list) => list.remove('lines', 0))
    expectLines(b, c)
  })

  it('start a blank row where one was removed', async () => {
    const { byKey, expectLines } = await open(render)
    await click(button('Remove', row(2)))
    await click(button('Append'))
    expectLines(a, b, blank)
    await byKey((list) => {
      list.remove('lines', 1)
      list.insert('lines', 1)
    })
    expectLines(a, blank, blank)
  })

  it('come back on reset after all were removed', async () => {
    const { expectLines } = await open(render)
    for (const index of [1, 0, 0]) await click(button('Remove', row(index)))
    expectLines()
    await click(button('Reset'))
    expectLines(a, b, c)
  })

  it('are clean again when a move is undone', async () => {
    const { form } = await open(render)
    await click(button('Down', row(0)))
    expect(form.getState().dirty).toBe(true)
    await click(button('Down', row(0)))
    expect(form.getState().dirty).toBe(false)
  })

  it('carry their errors and touched state along', async () => {
    const { form } = await open(render)
    await type('lines[1].sku', 'x')
    form.setErrors({ 'lines[2].sku': 'Sold out' })
    await click(button('Remove', row(0)))
    expect(form.getState().errors).toEqual({ 'lines[1].sku': 'Sold out' })
    expect(Object.keys(form.getState().touched)).toEqual(['lines[0].sku'])
  })
})

describe.each(storeOwned)('rows() in $framework', ({ render }) => {
  it('submits without a row that was removed in the same tick', async () => {
    const { form, onSave, byKey } = await open(render)
    await click(control('lines[0].sku'))
    await byKey((list) => {
      list.remove('lines', 1)
      void form.submit()
    })
    expect(onSave.mock.calls).toEqual([[{ lines: [a, c] }]])
  })

  it('is not rendered again by an edit, and once by a move', async () => {
    const { counted, byKey, expectLines } = await open(render)
    counted.mockClear()
    await type('lines[0].sku', 'bc')
    await type('lines[2].notes[0].text', '!')
    await click(control('lines[1].size', 'S'))
    await attach(1, 'b.png')
    expectLines({ ...a, sku: 'abc' }, { ...b, size: 'S', photo: 'b.png' }, { ...c, notes: [{ text: 'c1!' }] })
    expect(counted).toHaveBeenCalledTimes(0)
    await byKey((list) => list.move('lines', 0, 2))
    expect(counted).toHaveBeenCalledTimes(1)
  })
})
