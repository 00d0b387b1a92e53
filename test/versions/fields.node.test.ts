import { render } from 'svelte/server'
import { expect, it } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import SvelteFields from './components/Fields.svelte'
import VueFields from './components/Fields.vue'

it.each([
  ['Vue', () => renderToString(createSSRApp(VueFields))],
  ['Svelte', () => render(SvelteFields).body],
])('%s renders the value of a field on the server', async (_, html) => {
  expect(await html()).toMatch(/<input[^>]* name="items\[1\]\.qty"[^>]* value="2"/)
})
