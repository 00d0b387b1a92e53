import { beforeAll, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import html from '../playground/index.html?raw'

beforeAll(async () => {
  document.body.append(new DOMParser().parseFromString(html, 'text/html').querySelector('main'))
  await import('../playground/vue/main.ts')
  await import('../playground/svelte/main.ts')
})

test.each(['Vue', 'Svelte'])('the payload follows what a user enters in the %s form', async (framework) => {
  const section = page.getByRole('region', { name: framework })
  const shown = () => section.element().querySelector('pre').textContent
  await expect.element(section.getByLabelText('Name')).toHaveValue('Mary Somerville')
  await expect.element(section.getByLabelText('Ada')).toBeChecked()

  await userEvent.type(section.getByLabelText('Email'), 'mary@example.com')
  await expect.poll(shown).toContain('email: "mary@example.com"')

  await userEvent.selectOptions(
    section.getByLabelText('Product'),
    section.getByRole('option', { name: 'Teapot' }),
  )
  await userEvent.fill(section.getByLabelText('Quantity'), '12')
  await userEvent.fill(section.getByLabelText('Due'), '2031-03-04')
  await userEvent.click(section.getByLabelText('Grace'))
  await userEvent.click(section.getByLabelText('Gift wrap'))

  await expect.poll(shown).toBe(`{
  customer: { name: "Mary Somerville", email: "mary@example.com" },
  item: {
    product: { sku: "POT", title: "Teapot", price: 32 },
    quantity: 12,
  },
  due: new Date('2031-03-04T00:00:00.000Z'),
  owner: { id: 2, name: "Grace" },
  gift: true,
}`)
})
