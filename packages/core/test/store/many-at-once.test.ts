import { createFormStore, setValue } from 'form-payload-kit'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { find, findAll, inputs, mountPage } from '../mount'
import { live } from './live'
import { settle } from './user'

describe('one render', () => {
  it('may drop a column from every row, whose other cells keep their ids and errors', async () => {
    const cells = (row) => [0, 1, 2].map((column) => ({ id: `${row}${column}`, text: `t${row}${column}` }))
    const names = [0, 1].flatMap((row) => [0, 1, 2].map((column) => `rows[${row}].cells[${column}].text`))
    const { form, element, state } = live(inputs(...names, 'other[1].cells[1].text'), {
      initial: { rows: [{ cells: cells(0) }, { cells: cells(1) }] },
    })
    form.setErrors({ 'rows[0].cells[0].text': 'Gone.', 'rows[1].cells[2].text': 'Moved.' })
    for (const input of findAll(element, '[name^=rows]')) {
      if (input.name.includes('cells[0]')) input.remove()
      else input.name = input.name.replace(/cells\[(\d)/, (_, column) => `cells[${column - 1}`)
    }
    await settle()
    expect(state().payload).toEqual({
      rows: [{ cells: cells(0).slice(1) }, { cells: cells(1).slice(1) }],
      other: [undefined, { cells: [undefined, { text: 'g' }] }],
    })
    expect(state().errors).toEqual({ 'rows[1].cells[1].text': 'Moved.' })
  })

  const nested = inputs('a.x', 'a.b.c.y', 'a.b.z', 'a.list[0].x', 'a.list[1].x', 'd.gone') + inputs('d.stays')

  it.each([
    // A list that the page started with is emptied, not dropped.
    ['remove', {}, (input) => input.remove(), { a: { list: [] } }],
    ['disable', { disabled: false }, (input) => (input.disabled = true), {}],
  ])(
    'may %s fields at several depths, and every parent that they empty goes',
    async (_, options, act, left) => {
      const { element, payload } = live(nested, options)
      const before = payload()
      findAll(element, 'input').slice(0, -1).forEach(act)
      await settle()
      expect(payload()).toStrictEqual({ ...left, d: { stays: 'a' } })
      expect(before.a).toEqual({ x: 'a', b: { c: { y: 'b' }, z: 'c' }, list: [{ x: 'd' }, { x: 'e' }] })
    },
  )

  it('may put an object on every box of a group', async () => {
    const { element, payload } = live('<input type="checkbox" name="picks[]" checked>'.repeat(3))
    findAll(element, 'input').forEach((box, id) => setValue(box, { id }))
    await settle()
    expect(payload()).toEqual({ picks: [{ id: 0 }, { id: 1 }, { id: 2 }] })
  })
})

describe('a submit that fails in many places', () => {
  it('focuses the first control on the page, whatever the order of the errors and the roots', async () => {
    const page = mountPage(
      `<form>${inputs('ok', 'rows[0].x', 'rows[1].x')}</form><form>${inputs('z')}</form>`,
    )
    const no = () => 'No.'
    const form = createFormStore<any>({ rules: { z: no, 'rows[1]': no, 'rows[0]': no }, onSubmit: vi.fn() })
    for (const root of findAll(page, 'form').reverse()) onTestFinished(form.attach(root))
    await form.submit()
    expect(document.activeElement).toBe(find(page, '[name="rows[0].x"]'))
  })
})
