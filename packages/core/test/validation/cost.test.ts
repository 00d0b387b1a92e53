import { writeForm } from 'form-payload-kit'
import { expect, it, vi } from 'vitest'
import { inputs } from '../mount'
import { live, recordStates } from '../store/live'

const names = Array.from({ length: 20 }, (_, index) => `f${index}`)
const values = Object.fromEntries(names.map((name) => [name, 'new']))

it.each([
  ['the store', (page) => page.form.write(values)],
  ['writeForm', (page) => writeForm(page.element, values)],
])('checks the form and notifies once for a write by %s, not once a control', (_, write) => {
  const parse = vi.fn((data) => data)
  const page = live(inputs(...names), { schema: { parse } })
  expect(page.state().valid).toBe(true)
  const states = recordStates(page.form)
  parse.mockClear()
  const read = vi.spyOn(page.control('f0'), 'validity', 'get')
  write(page)
  expect(page.payload()).toEqual(values)
  expect(states).toHaveLength(1)
  expect(parse).toHaveBeenCalledOnce()
  expect(read.mock.calls.length).toBeLessThanOrEqual(2)
})
