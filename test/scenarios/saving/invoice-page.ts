import type { FormStore } from 'form-payload-kit'
import { inBoth, settle } from '../frameworks'
import InvoicePageSvelte from './InvoicePage.svelte'
import InvoicePageVue from './InvoicePage.vue'

export const invoice = { id: 1, code: '', price: 1, paid: false, lines: [{ id: 11, sku: 'A' }] }

export const text = (selector: string) => document.querySelector(selector)!.textContent
export const changed = () => text('h1')
export const alerts = () => [...document.querySelectorAll('[role=alert]')].map((alert) => alert.textContent)

/** The invoice page of each framework, as rows for `describe.each`. */
export const invoicePages = inBoth(InvoicePageVue, InvoicePageSvelte).map(({ framework, render }) => ({
  framework,
  async open(options: object = {}) {
    let form!: FormStore<any>
    render({
      options: { initial: invoice, onSubmit() {}, ...options },
      expose: (store: FormStore) => void (form = store),
    })
    await settle()
    /** Brings the invoice from the server, with these changes. */
    async function bring(changes: object = {}) {
      form.setInitial({ ...invoice, ...changes })
      await settle()
    }
    return { form, state: form.getState, bring }
  },
}))
