import type { Locator } from 'playwright'
import { expect } from 'vitest'
import { visit } from './visit.ts'

export const DESIGN = 'Design | 2/1/2030 | 2 | Days | 600 | true'
export const PRINTING = 'Printing | mm/dd/yyyy | 1500 | Pieces | 0.2 | false'

/** What each field shows, without the padding and grouping in which the kits differ. */
function shown(fields: Element[]): string {
  const texts = fields.map((field) => {
    const control = field.querySelector<HTMLInputElement>('.date, .select, [role=switch], input')!
    if (control.localName === 'input') return control.value.replaceAll(',', '')
    return control.ariaChecked ?? control.textContent!.trim().replace(/\b0/g, '')
  })
  return texts.join(' | ')
}

export const shows = (scope: Locator) => expect.poll(() => scope.locator('.field').evaluateAll(shown))

export const hasFocus = (control: Locator) =>
  expect.poll(() => control.evaluate((element) => element === document.activeElement)).toBe(true)

/** The text of the elements that describe a control, as a screen reader finds them. */
export const description = (control: Locator) =>
  expect.poll(() =>
    control.evaluate((element) =>
      (element.getAttribute('aria-describedby') ?? '')
        .split(' ')
        .map((id) => document.getElementById(id)?.textContent)
        .join(' '),
    ),
  )

export const select = (scope: Locator, name: string) => scope.getByRole('combobox', { name })

export const segment = (scope: Locator, name: string, part: string) =>
  scope.getByRole('group', { name }).getByRole('spinbutton', { name: part })

export async function choose(scope: Locator, name: string, option: string) {
  await select(scope, name).click()
  await scope.page().getByRole('option', { name: option }).click()
  await scope.page().getByRole('listbox').waitFor({ state: 'hidden' })
}

export async function visitInvoice(framework: string) {
  const visited = await visit(`invoice/${framework}`)
  const { page, stage } = visited
  const dialog = page.getByRole('dialog')
  const press = (name: string, scope = stage) => scope.getByRole('button', { name }).click()
  return {
    ...visited,
    dialog,
    press,
    keys: page.keyboard,
    line: (number: number) => stage.getByRole('group', { name: `Line ${number}` }),
    async openDialog() {
      await press('Edit address')
      await dialog.locator(':focus').waitFor()
    },
    async closeDialog() {
      await page.keyboard.press('Escape')
      await dialog.waitFor({ state: 'hidden' })
    },
  }
}
