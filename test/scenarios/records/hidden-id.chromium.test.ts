import { describe, expect, it, vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { button, click, control, type } from '../user'
import HiddenIdSvelte from './HiddenId.svelte'
import HiddenIdVue from './HiddenId.vue'

const records = ['Ada', 'Bob', 'Cy'].map((name, index) => ({ id: index + 1, name }))
const seen = () => [control('id').value, document.querySelector('h1')!.textContent, control('name').value]

describe.each(inBoth(HiddenIdVue, HiddenIdSvelte))('an id in the markup in $framework', ({ render }) => {
  async function open() {
    const onSubmit = vi.fn()
    render({ records, onSubmit })
    await settle()
    return () => onSubmit.mock.calls.map(([data]) => data)
  }

  it.each(['Next', 'Load'])('follows the record after %s, and through a reset', async (link) => {
    const saved = await open()
    await type('name', '!')
    await click(button(link))
    expect(seen()).toEqual(['2', '2', 'Bob'])
    await type('name', '!')
    await click(button('Reset'))
    expect(seen()).toEqual(['2', '2', 'Bob'])
    await type('name', 'by{Enter}')
    expect(saved()).toEqual([{ id: 2, name: 'Bobby' }])
  })

  it('follows one unedited record after another', async () => {
    const saved = await open()
    await click(button('Next'))
    await click(button('Next'))
    await click(button('Save'))
    expect([seen(), saved()]).toEqual([['3', '3', 'Cy'], [records[2]]])
  })
})
