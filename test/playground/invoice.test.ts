import { describe, expect, it } from 'vitest'
import {
  choose,
  description,
  DESIGN,
  hasFocus,
  PRINTING,
  segment,
  select,
  shows,
  visitInvoice,
} from './invoice-page.ts'
import { violations, visit } from './visit.ts'

// The store warns of an error that has no control even when the page shows that error.
const NO_CONTROL = 'no control on the page has the name of an error'

describe.each(['vue', 'svelte'])('the invoice in %s', (framework) => {
  it('opens clean, and saves typed values from each widget', async () => {
    const { stage, line, keys, press, textOf } = await visitInvoice(framework)
    await shows(stage).toBe(
      `Ada Lovelace | ada@example.com | Euro | 3/14/2030 | true | ${DESIGN} | ${PRINTING}`,
    )
    await textOf('#flags').toContain('dirty: false')

    await choose(stage, 'Currency', 'US dollar')
    await segment(stage, 'Due', 'month').click()
    await keys.type('12252031')
    await stage.getByText('Send a reminder').click()
    await press('Add a line')
    await line(3).getByLabel('Description').fill('Travel')
    await choose(line(3), 'Unit', 'Hours')
    await line(3).getByLabel('Price').fill('50')
    await keys.press('Enter')
    await textOf('#stage [role=status]').toBe('Saved.')
    await textOf('#payload').toContain('currency: "USD", due: Date 2031-12-25T00:00:00.000Z, remind: false')
    await textOf('#payload').toContain(
      '"Travel", delivered: null, qty: 1, unit: "hour", price: 50, taxed: true',
    )
    await textOf('.total').toBe('Total $1,800.00')
  })

  it('shows errors at their widgets, and focuses the first', async () => {
    const { page, stage, line, keys, press, textOf } = await visitInvoice(framework)
    await segment(stage, 'Due', 'day').click()
    await keys.press('Backspace')
    await keys.press('Backspace')
    await press('Add a line')
    await press('Save')
    await hasFocus(segment(stage, 'Due', 'month'))
    await description(segment(stage, 'Due', 'month')).toContain('Enter the due date.')
    await description(line(3).getByLabel('Price')).toContain('Enter a price.')
    expect(await select(line(3), 'Unit').getAttribute('aria-invalid')).toBe('true')
    expect(await violations(page)).toEqual([])

    await press('Move up', line(3))
    await description(select(line(2), 'Unit')).toContain('Choose a unit.')
    await description(select(line(3), 'Unit')).not.toContain('Choose a unit.')
    await choose(line(2), 'Unit', 'Days')
    await textOf('#stage').not.toContain('Choose a unit.')
  })

  it('moves and removes lines by their buttons, and brings them back on reset', async () => {
    const { stage, line, press, textOf, tolerate } = await visitInvoice(framework)
    tolerate(NO_CONTROL)
    await line(2).getByLabel('Quantity').fill('77')
    await press('Move up', line(2))
    await shows(stage).toContain(`${PRINTING.replace('1500', '77')} | ${DESIGN}`)
    await press('Remove', line(1))
    await shows(line(1)).toBe(DESIGN)
    await press('Remove', line(1))
    await press('Save')
    await textOf('#stage').toContain('Add at least one line.')
    await press('Reset')
    await shows(stage).toContain(`${DESIGN} | ${PRINTING}`)
    await textOf('#flags').toContain('dirty: false')
  })

  describe('while a widget has the focus', () => {
    it('moves a line with its switch', async () => {
      const { stage, line, keys } = await visitInvoice(framework)
      await line(2).getByRole('switch').click()
      await keys.press('Alt+ArrowUp')
      await shows(stage).toContain(`${PRINTING.replace('false', 'true')} | ${DESIGN}`)
      await hasFocus(line(1).getByRole('switch'))
    })

    it.each([
      ['ArrowDown', 1, 2, `${PRINTING} | ${DESIGN.replace('| 2 |', '| 77 |')}`],
      ['ArrowUp', 2, 1, `${PRINTING.replace('1500', '77')} | ${DESIGN}`],
    ])('keeps a typed number in its own line on %s', async (key, from, to, expected) => {
      const { stage, line, keys } = await visitInvoice(framework)
      await line(from).getByLabel('Quantity').fill('77')
      await keys.press(`Alt+${key}`)
      await hasFocus(line(to).getByLabel('Quantity'))
      await keys.press('Tab')
      await shows(stage).toContain(expected)
    })

    it('saves the typed number when a script submits', async () => {
      const { stage, line, textOf } = await visitInvoice(framework)
      await line(1).getByLabel('Quantity').fill('9')
      await stage.locator('form').evaluate((form: HTMLFormElement) => form.requestSubmit())
      await textOf('#stage [role=status]').toBe('Saved.')
      await textOf('#payload').toContain('qty: 9')
    })

    it('keeps a date in its own line', async () => {
      const { stage, line, keys } = await visitInvoice(framework)
      await segment(line(1), 'Delivered', 'month').click()
      await keys.press('Alt+ArrowDown')
      await hasFocus(segment(line(2), 'Delivered', 'month'))
      await shows(stage).toContain(`${PRINTING} | ${DESIGN}`)
    })

    it.each(['Quantity', 'year'])('leaves nothing of a line that is removed from its %s', async (name) => {
      const { line, keys, textOf } = await visitInvoice(framework)
      await line(1).getByRole('spinbutton', { name }).click()
      await keys.type('2031')
      await keys.press('Alt+Delete')
      await shows(line(1)).toBe(PRINTING)
      await textOf('#payload').toContain(
        'lines: [ { description: "Printing", delivered: null, qty: 1500, unit: "piece", price: 0.2, taxed: false } ]',
      )
    })
  })

  describe('reset', () => {
    it('restores each widget, and the closed dialog', async () => {
      const { stage, dialog, line, keys, press, openDialog, closeDialog } = await visitInvoice(framework)
      await openDialog()
      await dialog.getByLabel('City').fill('')
      await dialog.getByRole('switch').click()
      await closeDialog()
      await choose(stage, 'Currency', 'US dollar')
      await segment(stage, 'Due', 'day').click()
      await keys.type('22')
      await line(1).getByRole('switch').click()
      await line(1).getByLabel('Quantity').fill('9')
      await press('Reset')
      await shows(stage).toContain(`Euro | 3/14/2030 | true | ${DESIGN}`)
      await openDialog()
      await shows(dialog).toBe('12 High St | London | United Kingdom | false')
    })

    it('shows the old year again', async () => {
      const { stage, keys, press } = await visitInvoice(framework)
      await segment(stage, 'Due', 'year').click()
      await keys.press('ArrowUp')
      await shows(stage).toContain('3/14/2031')
      await press('Reset')
      await shows(stage).toContain('3/14/2030')
    })

    it('forgets that the field which had the focus was touched', async () => {
      const { stage, press, textOf } = await visitInvoice(framework)
      await stage.getByLabel('Customer').fill('Grace')
      await textOf('#state').toContain('changed: ["customer"]')
      await press('Reset')
      await textOf('#state').toContain('changed: [], touched: []')
    })
  })

  describe('the dialog', () => {
    it('keeps its edits and errors when it is closed and opened again', async () => {
      const { page, dialog, press, textOf, openDialog } = await visitInvoice(framework)
      await openDialog()
      await textOf('#flags').toContain('dirty: false')
      await dialog.getByLabel('Street').fill('')
      await choose(dialog, 'Country', 'Germany')
      await dialog.getByRole('switch').click()
      await description(dialog.getByLabel('Street')).toBe('Enter the street.')
      expect(await violations(page)).toEqual([])
      await press('Done', dialog)
      await dialog.waitFor({ state: 'hidden' })
      await textOf('#payload').toContain('street: "", city: "London", country: "DE", byPost: true')
      await textOf('#billing-error').toBe('Enter the street.')
      await openDialog()
      await shows(dialog).toBe(' | London | Germany | true')
      expect(await dialog.getByLabel('Street').getAttribute('aria-invalid')).toBe('true')
    })

    it('stops a submit from where it is closed, and opens at the error', async () => {
      const { dialog, keys, press, textOf, tolerate, openDialog, closeDialog } = await visitInvoice(framework)
      tolerate(NO_CONTROL)
      await openDialog()
      await dialog.getByLabel('City').fill('')
      await closeDialog()
      await press('Save')
      await hasFocus(dialog.getByLabel('City'))
      await textOf('#flags').toContain('succeeded: false')
      await keys.type('Leeds')
      await closeDialog()
      await press('Save')
      await textOf('#stage [role=status]').toBe('Saved.')
      await textOf('#payload').toContain('city: "Leeds"')
    })
  })

  it('is not loaded by another page', async () => {
    const { page } = await visit(`order/${framework}`)
    const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
    expect(loaded.join()).toContain(`Order.${framework}`)
    expect(loaded.filter((url) => /invoice|reka-ui|bits-ui|internationalized/i.test(url))).toEqual([])
  })
})
