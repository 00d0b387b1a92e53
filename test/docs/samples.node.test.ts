import { render } from 'svelte/server'
import { describe, expect, it } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

type Props = Record<string, unknown>

const samples = import.meta.glob<any>('./samples/*', { import: 'default' })
const load = (name: string) => samples[`./samples/${name}`]!()

const inVue = async (props: Props) => renderToString(createSSRApp(await load('vue-6.vue'), props))
const inSvelte = async (props: Props) => render(await load('svelte-6.svelte'), { props }).body

describe.each([
  ['Vue', inVue],
  ['Svelte', inSvelte],
])('on the server, the page in %s', { timeout: 60_000 }, (_, htmlOf) => {
  const order = { id: 7, customer: 'Ada' }

  it('holds the record', async () => {
    const html = await htmlOf({ order })
    expect(html).toContain('value="7"')
    expect(html).toContain('value="Ada"')
  })

  it('holds a refused submit and its error', async () => {
    const refusal = { payload: { id: 7, customer: 'Grace' }, errors: { customer: 'Taken.' } }
    const html = await htmlOf({ order, refusal })
    expect(html).toContain('value="Grace"')
    expect(html).toContain('Taken.')
  })
})
