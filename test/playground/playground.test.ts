import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { pages } from '../../playground/app/pages.ts'
import { violations, visit } from './visit.ts'

describe.each(['vue', 'svelte'])('in %s', (framework) => {
  it('the order validates, moves rows, and survives a failing server', async () => {
    const { page, stage, textOf } = await visit(`order/${framework}`)
    const press = (name: string) => stage.getByRole('button', { name }).last().click()
    await press('Save')
    await textOf('#state').toContain('"items[1].code": "Out of stock."')
    expect(await violations(page)).toEqual([])
    await press('Move up')
    await textOf('#state').toContain('"items[0].code": "Out of stock."')

    await stage.getByLabel('Code').first().fill('BOOM')
    await press('Save')
    await textOf('#stage [role=alert]').toContain('The server is down')
    await press('Add a line')
    await press('Save')
    await textOf('#stage').toContain('Enter a code.')
    await press('Remove')
    await stage.getByLabel('Code').first().fill('JAM')
    await page.keyboard.press('Enter')
    await textOf('#stage [role=status]').toBe('Saved.')
    await textOf('#payload').toContain('items: [ { code: "JAM", qty: 1 }, { code: "TEA", qty: 2 } ]')
  })

  it('every control shows its type', async () => {
    const { stage, textOf } = await visit(`controls/${framework}`)
    await textOf('#payload').toContain('text: "1", number: 1, price: 1.5')
    await stage
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('abc') })
    await stage.getByLabel('Week').fill('2030-W02')
    await stage.getByLabel('Sugar').check()
    await textOf('#payload').toMatch(
      /file: File a.txt, 3 bytes.*week: Date 2030-01-07T00:00.*extras: \["milk", "sugar"\]/,
    )
    await stage.getByLabel('Text read as a number').fill('1,234')
    await textOf('#state').toContain('Enter a number')
    await stage.getByRole('button', { name: 'Reset' }).click()
    await textOf('#flags').toContain('dirty: false')
  })

  it('objects ride on controls', async () => {
    const { stage, textOf } = await visit(`objects/${framework}`)
    await stage.getByLabel('Support').check()
    await stage.getByLabel('Plan').selectOption({ label: 'Free' })
    await stage.getByRole('button').click()
    await textOf('#payload').toContain('owner: { id: 2, name: "Grace" }, plan: { name: "Free", price: 0 }')
    await textOf('#payload').toContain('{ name: "Support", price: 9 }')
    expect(await stage.getByLabel('Grace').isChecked()).toBe(true)
  })

  it('the wizard checks each step and keeps its answers', async () => {
    const { stage, textOf } = await visit(`wizard/${framework}`)
    const next = () => stage.getByRole('button').first().click()
    await next()
    await textOf('#state').toContain('errors: { name:')
    await stage.getByLabel('Name').fill('Ada')
    await next()
    await stage.getByLabel('By post').check()
    await stage.getByLabel('Street').fill('High St')
    await next()
    await stage.getByLabel('Send Ada our news').check()
    await next()
    await textOf('#stage [role=status]').toBe('Done.')
    await textOf('#payload').toBe('{ delivery: "post", name: "Ada", street: "High St", news: true }')
    await stage.getByRole('button', { name: 'Back' }).click()
    expect(await stage.getByLabel('Street').inputValue()).toBe('High St')
  })

  it('the plain object and the form follow each other', async () => {
    const { stage, textOf } = await visit(`model/${framework}`)
    await stage.getByLabel('Age').fill('40')
    await stage.getByRole('button', { name: 'Add a year' }).click()
    await expect.poll(() => stage.getByLabel('Age').inputValue()).toBe('41')
    await stage.getByRole('button', { name: 'Drop all roles' }).click()
    await stage.getByLabel('Admin').check()
    await textOf('#payload').toBe('{ id: 7, profile: { name: "Ada", age: 41 }, roles: ["admin"] }')
  })

  it('1,000 fields are live', async () => {
    const { stage, textOf } = await visit(`large/${framework}`)
    expect(await stage.locator('input').count()).toBe(1000)
    await stage.locator('input').last().fill('9')
    await textOf('#payload').toContain('[0, 0, 0, 0, 9] ]')
    await stage.getByRole('button', { name: 'Fill with ones' }).click()
    await textOf('#stage [role=status]').toBe('1000 changed')
    await stage.getByRole('button', { name: 'Reset' }).click()
    await textOf('#stage [role=status]').toBe('0 changed')
  })
})

describe('the page', () => {
  it.each([
    ['vue', { colorScheme: 'light' }],
    ['svelte', { colorScheme: 'dark', viewport: { width: 360, height: 740 } }],
  ] as const)(
    'has real sources, no axe violation and no sideways scroll in %s, %j',
    async (framework, options) => {
      const { page, textOf } = await visit(`order/${framework}`, options)
      for (const { title, file } of pages) {
        await page.getByRole('link', { name: title }).click()
        await textOf('h1').toBe(title)
        await textOf(file ? '#payload' : '#result').toContain('{')
        if (file)
          expect(await page.locator('#source').textContent()).toBe(
            readFileSync(`playground/examples/${file}.${framework}`, 'utf8'),
          )
        expect(await violations(page), title).toEqual([])
        expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'), title).toBe(true)
      }
    },
  )

  it('works by keyboard', async () => {
    const { page, textOf } = await visit('')
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter')
    await textOf('#file').toBe('Wizard.vue')
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight')
    await textOf('#file').toBe('Wizard.svelte')
    await press('Tab', 'A')
    await textOf('#payload').toContain('name: "A"')
  })
})

describe('the scratch page', () => {
  it('reads pasted markup with the chosen options, and writes JSON back', async () => {
    const { page, textOf } = await visit('scratch')
    await page
      .getByLabel('Form HTML')
      .fill('<form><input name="a.b" type="number" value="1"><input name="title" value=" x "></form>')
    await textOf('#result').toBe('{ a: { b: 1 }, title: " x " }')
    await page.getByLabel('coerce').uncheck()
    await page.getByLabel('trim').selectOption('true')
    await textOf('#result').toBe('{ a: { b: "1" }, title: "x" }')

    await page.getByLabel('JSON').fill('{ "a": { "b": 5 }, "c": 1 }')
    await textOf('#written').toBe('No control took c.')
    expect(await page.locator('[name="a.b"]').inputValue()).toBe('5')
    await page.getByLabel('JSON').fill('{')
    await textOf('#written').toContain('not JSON yet')
  })

  it('explains an error', async () => {
    const { page, textOf } = await visit('scratch')
    await page.getByLabel('Form HTML').fill('<input name="a"><input name="a.b">')
    await textOf('#problem').toMatch(/"a" holds a value.*Rename one.*path-conflict/)
  })

  it('runs no script and loads nothing', async () => {
    const { page, textOf } = await visit('scratch')
    const requests: string[] = []
    page.on('request', (request) => requests.push(request.url()))
    await page.getByLabel('Form HTML').fill(`
      <meta http-equiv="refresh" content="0;url=/x"><link rel="stylesheet" href="/x.css"><style>@import "/y.css"</style>
      <script>window.ran = true</script><img src="/x.png" onerror="window.ran = true"><iframe src="/x"></iframe>
      <form action="/x" style="background: url(/y.png)">
        <input name="a" value="1" autofocus onfocus="window.ran = true"><input type="image" src="/z.png">
        <button formaction="javascript:window.ran = true" onclick="window.ran = true">Send</button>
      </form>`)
    await page.getByRole('button', { name: 'Send' }).click()
    await page.locator('[name=a]').fill('2')
    await textOf('#result').toBe('{ a: "2" }')
    expect(await page.evaluate('window.ran')).toBeUndefined()
    expect(requests).toEqual([])
  })
})
