import { writeFileSync } from 'node:fs'
import { stdout } from 'node:process'
import { JSDOM } from 'jsdom'
import { compile } from 'svelte/compiler'

// The frameworks look for the DOM's globals as they load, so they are imported after this.
const { window } = new JSDOM('<div id="vue"></div><div id="svelte"></div>')
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis)) Object.defineProperty(globalThis, name, { get: () => window[name] })
}

const { createApp } = await import('vue')
const { flushSync, mount } = await import('svelte')
const { readForm } = await import('form-payload-kit')
const vueEntry = await import('form-payload-kit/vue')
const svelteEntry = await import('form-payload-kit/svelte')

const controls = '<input name="order.quantity" type="number" /><input name="owner" type="radio" />'
const vueRoot = window.document.querySelector('#vue')
const svelteRoot = window.document.querySelector('#svelte')

createApp({
  directives: { formPayload: vueEntry.vFormPayload },
  setup: () => vueEntry.useFormPayload(),
  template: `<form v-form-payload="form">${controls}</form><pre>{{ JSON.stringify(payload) }}</pre>`,
}).mount(vueRoot)

const component = `
  <script>
    import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
    const { form, payload } = createFormPayload()
  </script>
  <form use:formPayload={form}>${controls}</form><pre>{JSON.stringify($payload)}</pre>`
writeFileSync('component.js', compile(component, {}).js.code)
mount((await import('./component.js')).default, { target: svelteRoot })
flushSync()

function fill(root, setValue) {
  const [quantity, owner] = root.querySelectorAll('input')
  setValue(owner, { id: 7 })
  owner.click()
  quantity.value = '3'
  quantity.dispatchEvent(new window.Event('input', { bubbles: true }))
}

// Each form gets its object through the other framework's entry, which only works with one core.
fill(vueRoot, svelteEntry.setValue)
fill(svelteRoot, vueEntry.setValue)
await new Promise((resolve) => window.setTimeout(resolve, 50))

const shown = (root) => JSON.parse(root.querySelector('pre').textContent)
const core = readForm(vueRoot.querySelector('form'))
stdout.write(JSON.stringify({ core, vue: shown(vueRoot), svelte: shown(svelteRoot) }))
