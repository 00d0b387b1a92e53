import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it } from 'vitest'
import { ref } from 'vue'
import { inBoth, settle } from '../frameworks'
import { click, control, shown, type } from '../gestures'

const fields = '<label>Name <input name="name"></label><label>Red <input name="red" type="checkbox"></label>'
const initial = { name: 'Ada', red: false }

/** A tab that KeepAlive holds: the form itself, or a step inside it. */
function renderTabs(kept: 'form' | 'step', options = {}) {
  let live: ReturnType<typeof useFormPayload<typeof initial>>
  const directives = { formPayload: vFormPayload }
  const Tab = {
    directives,
    setup: () => live,
    template:
      kept === 'form' ? `<form id="tab" v-form-payload="form">${fields}</form>` : `<div>${fields}</div>`,
  }
  const tabs = '<KeepAlive><Tab v-if="open" /></KeepAlive>'
  const App = {
    components: { Tab },
    directives,
    setup: () => ({ ...(live = useFormPayload({ initial, ...options })), open: ref(true) }),
    template: `<button @click="open = !open">Toggle</button>
      ${kept === 'form' ? tabs : `<form v-form-payload="form">${tabs}</form>`}
      <pre>{{ JSON.stringify({ payload, dirty }) }}</pre>`,
  }
  inBoth(App, undefined)[0]!.render()
  return live!.form
}

describe('KeepAlive', () => {
  it('keeps a form as it was, and follows it afterwards', async () => {
    renderTabs('form')
    await type('Name', 'm')
    await click('Toggle')
    expect(shown()).toEqual({ payload: { name: 'Adam', red: false }, dirty: true })
    await click('Toggle')
    await click('Red')
    expect([control('Name').value, shown().payload]).toEqual(['Adam', { name: 'Adam', red: true }])
  })

  it('writes to a form that is put away', async () => {
    const form = renderTabs('form')
    await type('Name', 'm')
    await click('Toggle')
    form.setInitial({ name: 'Grace', red: true })
    await settle()
    await click('Toggle')
    expect([control('Name').value, control('Red').checked]).toEqual(['Adam', true])
  })

  it('keeps a step with keepRemoved, and shows a reset that it missed', async () => {
    const form = renderTabs('step', { keepRemoved: true })
    await type('Name', 'm')
    await click('Toggle')
    expect(shown().payload.name).toBe('Adam')
    await click('Toggle')
    expect(control('Name').value).toBe('Adam')
    await click('Toggle')
    form.reset()
    await click('Toggle')
    expect([control('Name').value, shown()]).toEqual(['Ada', { payload: initial, dirty: false }])
  })

  it('treats a step as removed without keepRemoved', async () => {
    renderTabs('step')
    await type('Name', 'm')
    await click('Toggle')
    expect(shown().payload).toEqual({})
    await click('Toggle')
    expect([control('Name').value, shown()]).toEqual(['Ada', { payload: initial, dirty: false }])
  })
})
