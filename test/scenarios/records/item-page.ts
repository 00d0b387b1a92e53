import type { FormStore } from 'form-payload-kit'
import { vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import ItemPageSvelte from './ItemPage.svelte'
import ItemPageVue from './ItemPage.vue'

export const ada = {
  id: 1,
  name: 'Ada',
  city: 'London',
  lines: [
    { id: 11, sku: 'A1' },
    { id: 12, sku: 'A2' },
  ],
}
export const bob = { id: 2, name: 'Bob', city: 'Paris', lines: [{ id: 21, sku: 'B1' }] }

interface Exposed {
  form: FormStore<any>
  setRecord(record: unknown): void
  setRoute(route: string): void
}

/** The edit page of each framework, as rows for `describe.each`. */
export const itemPages = inBoth(ItemPageVue, ItemPageSvelte).map(({ framework, render }) => ({
  framework,
  async open(first: object | undefined, options: object = {}, keyAs?: string) {
    let app!: Exposed
    const onSubmit = vi.fn()
    const { page } = render({
      first: structuredClone(first),
      options: { onSubmit, ...options },
      keyAs,
      expose: (exposed: Exposed) => void (app = exposed),
    })
    await settle()
    return {
      form: app.form,
      state: app.form.getState,
      saved: () => onSubmit.mock.calls.map(([data]) => data),
      /** Changes the record, and in the same tick the route if one is given. */
      async show(record: object | undefined, route?: string) {
        app.setRecord(structuredClone(record))
        if (route) app.setRoute(route)
        await settle()
      },
      async go(route: string) {
        app.setRoute(route)
        await settle()
      },
      /** Each input's text, whether the page is edited, and its errors. */
      seen: () => [
        ...[...page.querySelectorAll('input')].map((input) => input.value),
        ...[...page.querySelectorAll('h1, [role=alert]')].map((element) => element.textContent),
      ],
    }
  },
}))

export const bobAsOpened = ['Bob', 'Paris', 'B1', 'Clean']
