import type { FormStore } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { find } from '../../packages/core/test/mount'
import { named, settle, type } from '../../packages/core/test/store/user'
import { inBoth } from '../scenarios/frameworks'
import SvelteFields from './components/Fields.svelte'
import VueFields from './components/Fields.vue'
import { isBefore } from './pinned'

describe.each(inBoth(VueFields, SvelteFields))('fields in $framework', ({ framework, render }) => {
  async function open() {
    let form!: FormStore<any>
    const { page } = render({ onForm: (made: FormStore<any>) => (form = made) })
    await settle()
    return { page, form, qty: named(page, 'items[1].qty') }
  }

  it('fills a labelled control, and reads what is typed', async () => {
    const { form, qty } = await open()
    expect([qty.labels![0]!.textContent, qty.value]).toEqual(['items[1].qty', '2'])
    type(qty, '5')
    expect(form.get('items')).toEqual([{ qty: 1 }, { qty: 5 }])
  })

  it('shows an error, and takes it along with its row', async () => {
    const { form, qty } = await open()
    form.setErrors({ 'items[1].qty': 'Too many.' })
    await settle()
    const message = () => document.getElementById(qty.getAttribute('aria-describedby')!)!.textContent
    expect([qty.getAttribute('aria-invalid'), message()]).toEqual(['true', 'Too many.'])
    form.remove('items', 0)
    await settle()
    expect([qty.name, qty.value, message()]).toEqual(['items[0].qty', '2', 'Too many.'])
  })

  it.skipIf(framework === 'Svelte' && isBefore('svelte', '5.6.0'))(
    'starts from a default, which does not overwrite typing',
    async () => {
      const { page, form } = await open()
      expect(form.get('note')).toBe('None')
      type(named(page, 'note'), 'Typed')
      form.setErrors({ note: 'Wrong.' })
      await settle()
      expect(named(page, 'note').value).toBe('Typed')
    },
  )

  it("holds a widget's value, both ways", async () => {
    const { page, form } = await open()
    find(page, 'button').click()
    expect(form.get('stars')).toBe(4)
    form.set('stars', 1)
    await settle()
    expect(find(page, 'button').textContent).toBe('1')
  })
})
