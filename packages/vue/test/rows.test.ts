import { expect, it } from 'vitest'
import { findAll } from '../../core/test/mount'
import { settle, type } from '../../core/test/store/user'
import RowsForm from './components/RowsForm.vue'
import { render } from './render'

const [a, b, c] = [
  { id: 1, title: 'a', size: 's' },
  { id: 2, title: 'b', size: 'l' },
  { id: 3, title: 'c', size: 'l' },
]

const shown = (page: Element) => findAll(page, '[type=text], :checked').map((input) => input.value)

it.each([
  ['append', ({ form }) => form.append('items', c), [a, b, c]],
  ['insert', ({ form }) => form.insert('items', 0, c), [c, a, b]],
  ['remove', ({ form }) => form.remove('items', 0), [b]],
  ['move', ({ form }) => form.move('items', 0, 1), [b, a]],
  ['reset', ({ form }) => form.reset({ items: [c] }), [c]],
  ['a push to the payload', ({ payload }) => payload.value.items.push({ ...c }), [a, b, c]],
  ['a splice of the payload', ({ payload }) => payload.value.items.splice(0, 1), [b]],
  ['a reversal of the payload', ({ payload }) => payload.value.items.reverse(), [b, a]],
])('renders and fills the rows after %s', async (_, command, items) => {
  const { api, page } = render(RowsForm)
  command(api)
  await settle()
  expect(shown(page)).toEqual(items.flatMap((item) => [item.title, item.size]))
  expect(api.payload.value).toEqual({ items })
  expect(api.form.getState().payload).toEqual({ items })
})

it("moves a row's elements with it, and follows them under their new names", async () => {
  const { api, control } = render(RowsForm)
  const input = control('items[0].title')
  api.form.move('items', 0, 1)
  await settle()
  expect(control('items[1].title')).toBe(input)
  type(input, 'typed')
  expect(api.payload.value).toEqual({ items: [b, { ...a, title: 'typed' }] })
})
