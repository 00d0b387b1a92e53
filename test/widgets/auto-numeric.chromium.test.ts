import AutoNumeric from 'autonumeric'
import { readForm, writeForm } from 'form-payload-kit'
import { autoNumeric } from 'form-payload-kit/adapters'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { find } from '../../packages/core/test/mount'
import { live } from '../../packages/core/test/store/live'
import { settle } from '../../packages/core/test/store/user'

const adapters = [autoNumeric]
const euros = { digitGroupSeparator: '.', decimalCharacter: ',', currencySymbol: '€', maximumValue: '99999' }

/** The widget is set up after `attach`, which changes nothing that a store can observe. */
function open(initial?: object) {
  const changes: unknown[] = []
  const page = live('<input name="price" value="1000"><button type="reset">Reset</button>', {
    adapters,
    initial,
    onChange: ({ value }) => changes.push(value),
  })
  const input = page.control('price')
  return { ...page, input, changes, setUp: () => new AutoNumeric(input, input.value, euros) }
}

test('it reads a number, shows a write formatted, and refuses what it cannot hold', () => {
  const { element, input, setUp, detach } = open()
  detach()
  setUp()
  expect(readForm(element, { adapters })).toEqual({ price: 1000 })
  writeForm(element, { price: '1234.5' }, { adapters })
  for (const price of [100000, 'much', true])
    expect(writeForm(element, { price }, { adapters }).unmatched).toEqual(['price'])
  expect([input.value, readForm(element, { adapters })]).toEqual(['€1.234,50', { price: 1234.5 }])
  for (const price of [0, null]) {
    writeForm(element, { price }, { adapters })
    expect(readForm(element, { adapters })).toEqual({ price })
  }
})

test('a store follows keys as numbers, and setting the widget up is no edit', async () => {
  const { input, setUp, state, changes } = open()
  await settle()
  setUp()
  await userEvent.click(input)
  expect([state().payload, state().dirty]).toEqual([{ price: 1000 }, false])
  await userEvent.keyboard('{Control>}a{/Control}{Backspace}12,5')
  expect(changes).toEqual([null, 1, 12, 12.5])
})

test('a store writes to a new widget, and follows its own `set`', async () => {
  const { form, input, setUp } = open()
  await settle()
  const widget = setUp()
  form.set('price', 2500.5)
  expect(input.value).toBe('€2.500,50')
  widget.set(7)
  expect(form.get('price')).toBe(7)
})

test.each([
  [undefined, 1000, '€1.000,00'],
  [{ price: 2000 }, 2000, '€2.000,00'],
])('a reset returns to the baseline %j, edited or not', async (initial, price, text) => {
  const { element, input, setUp, state } = open(initial)
  setUp()
  await userEvent.click(input)
  await userEvent.keyboard('{Control>}a{/Control}5')
  expect(state().payload).toEqual({ price: 5 })
  for (const reset of [() => userEvent.click(find(element, 'button')), () => element.reset()]) {
    await reset()
    await settle()
    await settle()
    expect([input.value, state().payload, state().dirty]).toEqual([text, { price }, false])
  }
})
