import type { FormStore } from 'form-payload-kit'
import { createFields } from 'form-payload-kit/svelte'
import { useFields } from 'form-payload-kit/vue'
import { describe, expect, it } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { button, click, press } from '../user'
import { description, open, repeatedIds } from './open'
import { made, renders } from './renders'
import SvelteRows from './Rows.svelte'
import VueRows from './Rows.vue'

const a = { id: 1, sku: 'a', unit: 'kg', notes: [{ text: 'a1' }, { text: 'a2' }] }
const b = { id: 2, sku: 'b', unit: 'm', notes: [] }
const c = { id: 3, sku: 'c', unit: 'l', notes: [{ text: 'c1' }] }
const d = { id: 4, sku: 'd', unit: 't', notes: [{ text: 'd1' }] }

const asIs = (name: string) => name
const dots = (name: string) => name.replace(/\[(\d+)\]/g, '.$1')
const brackets = (name: string) => name.replace(/\.(\w+)/g, '[$1]')
const namings = [
  { names: 'getters with dots', spell: dots },
  { names: 'fixed strings with brackets', spell: brackets, fixed: true },
  { names: 'asked for in the markup', spell: asIs, inline: true },
]

const lines = () => [...document.querySelectorAll('fieldset')]
/** A row's sku, its unit, and then its notes. */
const inputs = (row: number) => [...lines()[row]!.querySelectorAll('input')]
const onScreen = <Fact>(read: (input: HTMLInputElement) => Fact) =>
  lines().map((_, row) => inputs(row).map(read))

async function typeIn(input: HTMLInputElement | undefined, keys: string) {
  input!.focus()
  await press(`{End}${keys}`)
}

describe.each(inBoth(VueRows, SvelteRows))('fields in $framework rows', ({ framework, render }) => {
  const fieldsOf = (form: FormStore<any>) => (framework === 'Vue' ? useFields(form) : createFields(form))

  describe.each(namings)('whose names are $names', ({ names: _, ...naming }) => {
    async function start() {
      let shortcut = () => {}
      const view = await open(
        render,
        { initial: { lines: [a, b, c] } },
        { ...naming, onKey: () => shortcut() },
      )
      return {
        ...view,
        /** Runs commands from a key press, which leaves the focus where it is. */
        async byKey(run: (form: FormStore<any>) => void) {
          shortcut = () => run(view.form)
          await press('{Escape}')
        },
        expectLines(expected: (typeof a)[]) {
          expect(view.payload()).toEqual({ lines: expected })
          expect(onScreen((input) => input.value)).toEqual(
            expected.map(({ sku, unit, notes }) => [sku, unit, ...notes.map(({ text }) => text)]),
          )
          expect(repeatedIds()).toEqual([])
          for (const label of document.querySelectorAll('label'))
            expect(label.nextElementSibling!.contains(label.control), label.textContent).toBe(true)
        },
      }
    }

    it('edit their own row after a move and a removal, and return on reset', async () => {
      const { form, saved, expectLines } = await start()
      expectLines([a, b, c])
      expect(form.getState().dirty).toBe(false)
      await click(button('Down', lines()[0]))
      await typeIn(inputs(1)[0], 'x{Tab}{End}y{Tab}{End}z')
      const edited = { ...a, sku: 'ax', unit: 'kgy', notes: [{ text: 'a1z' }, { text: 'a2' }] }
      expectLines([b, edited, c])
      await click(button('Remove', lines()[0]))
      await typeIn(inputs(1)[1], 'y{Tab}{End}z{Enter}')
      const last = { ...c, unit: 'ly', notes: [{ text: 'c1z' }] }
      expectLines([edited, last])
      expect(saved.mock.calls).toEqual([[{ lines: [edited, last] }]])
      await click(button('Reset'))
      expectLines([a, b, c])
    })

    it('follow commands on both levels that come before one render', async () => {
      const { byKey, expectLines } = await start()
      inputs(0)[0]!.focus()
      await byKey((form) => {
        form.move('lines[0].notes', 0, 1)
        form.move('lines', 0, 2)
        form.insert('lines', 0, d)
        form.remove('lines[3].notes', 0)
      })
      expectLines([d, b, c, { ...a, notes: [{ text: 'a1' }] }])
      await typeIn(inputs(3)[2], 'x')
      expectLines([d, b, c, { ...a, notes: [{ text: 'a1x' }] }])
    })

    it('follow a list that is set in another order', async () => {
      const { form, expectLines } = await start()
      form.set('lines', [c, d, a])
      await settle()
      await typeIn(inputs(2)[1], 'x{Tab}')
      expectLines([c, d, { ...a, unit: 'kgx' }])
    })

    it('take their errors along', async () => {
      const { form } = await start()
      form.setErrors({ 'lines.0.sku': 'Gone', 'lines[1].unit': 'Odd', 'lines[2][notes][0][text]': 'Rude' })
      await settle()
      form.move('lines', 2, 0)
      await settle()
      expect(onScreen(description)).toEqual([
        ['', '', 'Rude'],
        ['Gone', '', '', ''],
        ['', 'Odd'],
      ])
      form.remove('lines', 1)
      await settle()
      expect(onScreen(description)).toEqual([
        ['', '', 'Rude'],
        ['', 'Odd'],
      ])
      expect(onScreen((input) => input.ariaInvalid)).toEqual([
        [null, null, 'true'],
        [null, 'true'],
      ])
    })

    describe.each([
      { blur: 'the render', leave: () => {} },
      { blur: 'the app, before the render', leave: () => button('Save').focus() },
    ])('with a widget that commits on a blur from $blur', ({ leave }) => {
      it.each([
        { which: 'first', row: 0, left: [b, c] },
        { which: 'last', row: 2, left: [a, b] },
      ])('drop its value with the $which row', async ({ row, left }) => {
        const { byKey, expectLines } = await start()
        await typeIn(inputs(row)[1], 'x')
        await byKey((form) => (form.remove('lines', row), leave()))
        expectLines(left)
      })

      it('give its value to its own row, which has moved', async () => {
        const { byKey, expectLines } = await start()
        await typeIn(inputs(0)[1], 'x')
        await byKey((form) => (form.move('lines', 0, 2), leave()))
        button('Reset').focus()
        await settle()
        expectLines([b, c, { ...a, unit: 'kgx' }])
      })

      it('give its value to its own row, when one above is removed', async () => {
        const { byKey, expectLines } = await start()
        await typeIn(inputs(2)[1], 'x')
        await byKey((form) => (form.remove('lines', 0), leave()))
        button('Reset').focus()
        await settle()
        expectLines([b, { ...c, unit: 'lx' }])
      })
    })
  })

  it.each([false, true])('drop a value that comes after their row has gone (fixed: %s)', async (fixed) => {
    const { form, payload } = await open(render, { initial: { lines: [a, b, c] } }, { spell: asIs, fixed })
    const units = lines().map((_, row) => made.get(inputs(row)[1]!.labels![0]!.textContent)!)
    form.remove('lines', 2)
    form.remove('lines', 0)
    await settle()
    for (const row of [1, 0, 2]) units[row]!.value = `late ${row}`
    await settle()
    expect(payload()).toEqual({ lines: [{ ...b, unit: 'late 1' }] })
  })

  it('take a name that a script asks for after a row command as the store has it', async () => {
    const { form, payload } = await open(render, { initial: { lines: [a, b] } }, { spell: asIs })
    form.insert('lines', 0, d)
    fieldsOf(form)('lines[0].unit').value = 'new'
    await settle()
    expect(payload()).toEqual({ lines: [{ ...d, unit: 'new' }, a, b] })
  })

  it('render no other field for an edit or an error in one row', async () => {
    const { form } = await open(render, { initial: { lines: [a, b, c] } }, { spell: asIs })
    const labelOf = (input?: HTMLInputElement) => input!.labels![0]!.textContent
    renders.clear()
    await typeIn(inputs(1)[1], 'x{Tab}')
    expect([...renders]).toEqual([labelOf(inputs(1)[1])])
    renders.clear()
    form.setErrors({ 'lines[0].notes[1].text': 'Rude' })
    await settle()
    expect([...renders]).toEqual([labelOf(inputs(0)[3])])
  })
})
