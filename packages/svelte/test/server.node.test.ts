import { writable } from 'svelte/store'
import { render } from 'svelte/server'
import { expect, it } from 'vitest'
import { isBefore } from '../../../test/versions/pinned'
import OptionsForm from './components/OptionsForm.svelte'
import OrderForm from './components/OrderForm.svelte'
import RowsForm from './components/RowsForm.svelte'

it('renders the payload on the server', () => {
  expect(render(OrderForm).body).toContain('Save 1 for Ada')
})

it('renders the rows on the server', () => {
  expect(render(RowsForm).body).toContain('name="items[1].title"')
})

it.each([
  ['a store', writable({ a: 'x' })],
  ['a getter', () => ({ a: 'x' })],
])('reads `initial` from %s on the server', (_, initial) => {
  expect(render(OptionsForm, { props: { options: { initial } } }).body).toContain('<p>x</p>')
})

it.skipIf(isBefore('svelte', '5.29.0'))('renders a form that has {@attach}', async () => {
  const { default: AttachedForm } = await import('./components/AttachedForm.svelte')
  expect(render(AttachedForm, { props: { options: { initial: { a: 'x' } } } }).body).toContain('<p>x</p>')
})
