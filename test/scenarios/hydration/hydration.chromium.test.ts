import { readForm } from 'form-payload-kit'
import { flushSync, hydrate, unmount } from 'svelte'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { createSSRApp } from 'vue'
import { settle } from '../frameworks'
import SvelteProfile from './Profile.svelte'
import VueProfile from './Profile.vue'

const fields = {
  name: 'Ada',
  city: 'Oslo',
  bio: 'Hi',
  news: true,
  code: 'X',
  staff: true,
  theme: 'light',
  role: 'editor',
  links: [{ url: 'a' }, { url: 'b' }],
}
const record = { id: 7, ...fields }

const frameworks = [
  {
    framework: 'Vue',
    start(target: Element, props: any) {
      const app = createSSRApp(VueProfile, props)
      app.mount(target)
      return () => app.unmount()
    },
  },
  {
    framework: 'Svelte',
    start(target: Element, props: any) {
      const app = hydrate(SvelteProfile, { target, props, recover: false })
      flushSync()
      return () => void unmount(app)
    },
  },
]

const type = (label: string, keys: string) => userEvent.type(page.getByLabelText(label), keys)

describe.each(frameworks)('a form that $framework rendered on the server', { timeout: 60_000 }, (row) => {
  /** Puts the server's HTML on the page. `markup` has the values that the template itself shows. */
  async function serve(markup: object) {
    const props = { record, markup }
    const html = await commands.runOnServer('/test/scenarios/hydration/server.ts', row.framework, props)
    const target = document.body.appendChild(document.createElement('div'))
    target.innerHTML = html
    const form = target.querySelector('form')!
    const logs = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
    let stop: (() => void) | undefined
    onTestFinished(() => {
      stop?.()
      target.remove()
      for (const log of logs) log.mockRestore()
    })
    const printed = () => JSON.parse(form.querySelector('pre')!.textContent)
    return {
      form,
      printed,
      async wake() {
        const controls = [...form.elements]
        stop = row.start(target, props)
        await settle()
        expect(logs.flatMap((log) => log.mock.calls)).toEqual([])
        expect(controls.filter((control) => !control.isConnected)).toEqual([])
      },
      async expectForm(values: object, dirty: boolean) {
        await settle()
        expect(readForm(form)).toEqual(values)
        expect(printed()).toEqual({ payload: { id: 7, ...values }, dirty })
      },
    }
  }

  it('has the record as its payload, and shows the values that are in its markup', async () => {
    const { form, printed } = await serve(record)
    expect(printed()).toEqual({ payload: record, dirty: false })
    expect(readForm(form)).toEqual(fields)
  })

  it.each([
    { values: 'in its markup', markup: record },
    { values: 'only in initial', markup: {} },
  ])('hydrates clean with values $values', async ({ markup }) => {
    const { wake, expectForm } = await serve(markup)
    await wake()
    await expectForm(fields, false)
  })

  it('keeps what was typed and clicked before hydration, until a reset', async () => {
    const { wake, expectForm } = await serve(record)
    await type('Name', '{End} L')
    await type('City', '{End} S')
    await type('Bio', '{End} all')
    await page.getByLabelText('News').click()
    await page.getByLabelText('dark').click()
    await type('Role', 'o')
    await type('Link 1', '{End}c')
    await wake()
    const links = [{ url: 'a' }, { url: 'bc' }]
    await expectForm(
      {
        ...fields,
        name: 'Ada L',
        city: 'Oslo S',
        bio: 'Hi all',
        news: false,
        theme: 'dark',
        role: 'owner',
        links,
      },
      true,
    )
    await page.getByRole('button', { name: 'Reset' }).click()
    await expectForm(fields, false)
  })

  it('resets to the record, not to blank, after edits that follow hydration', async () => {
    const { wake, expectForm } = await serve(record)
    await wake()
    // Svelte applies `value={x}` once more at its first render after hydration, so Code comes second.
    await type('City', '{End} S')
    await type('Code', '{End}Y')
    await page.getByLabelText('Staff').click()
    await expectForm({ ...fields, code: 'XY', city: 'Oslo S', staff: false }, true)
    await page.getByRole('button', { name: 'Reset' }).click()
    await expectForm(fields, false)
  })

  it('keeps a field that was emptied before hydration empty', async () => {
    const { wake, expectForm } = await serve(record)
    await userEvent.clear(page.getByLabelText('Name'))
    await userEvent.clear(page.getByLabelText('City'))
    await wake()
    await expectForm({ ...fields, name: '', city: '' }, true)
  })

  it('fills only the fields that were left alone, and lets the typing go on at the caret', async () => {
    const { wake, expectForm } = await serve({})
    await type('Name', 'Gce{ArrowLeft}{ArrowLeft}')
    await wake()
    await userEvent.keyboard('ra')
    await expectForm({ ...fields, name: 'Grace' }, true)
  })
})
