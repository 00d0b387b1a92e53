import { describe, expect, it } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { button, click, control, type } from '../user'
import FunctionBindingSvelte from './FunctionBinding.svelte'
import FunctionBindingVue from './FunctionBinding.vue'

const empty = { query: '', filter: { cheap: false } }

describe.each(inBoth(FunctionBindingVue, FunctionBindingSvelte))('a function in $framework', ({ render }) => {
  async function open() {
    const payloads: unknown[] = []
    const { page } = render({ heard: (payload: unknown) => void payloads.push(payload) })
    await settle()
    return { page, payloads }
  }

  it('gets the first payload, and one more for each keystroke', async () => {
    const { page, payloads } = await open()
    await type('query', 'ab{Tab}')
    expect(payloads).toEqual([empty, { ...empty, query: 'a' }, { ...empty, query: 'ab' }])
    expect(page.querySelector('h1')!.textContent).toBe('ab')
  })

  it('hears of a field that its own payload brought to the page, and of a reset', async () => {
    const { payloads } = await open()
    await click(control('filter.cheap'))
    await type('filter.max', '5')
    expect(payloads.slice(1)).toEqual([
      { query: '', filter: { cheap: true } },
      { query: '', filter: { cheap: true, max: null } },
      { query: '', filter: { cheap: true, max: 5 } },
    ])
    await click(button('Reset'))
    expect(payloads.at(-1)).toEqual(empty)
  })
})
