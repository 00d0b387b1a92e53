import { useFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it, vi } from 'vitest'
import { onUpdated, ref } from 'vue'
import { settle } from '../frameworks'
import { click, control, press, shown, type } from '../gestures'
import { renderVue } from './render-vue'

/** A form whose owner renders again on each change, and on a click of Render. */
function renderForm(markup: string, options = {}) {
  const updated = vi.fn()
  const onChange = vi.fn()
  renderVue(
    `<form v-form-payload="form">${markup}<button type="reset">Reset</button></form>
    <button :data-count="count" @click="count++">Render</button>
    <pre>{{ JSON.stringify({ payload, dirty }) }}</pre>`,
    () => {
      onUpdated(updated)
      return { ...useFormPayload({ ...options, onChange }), count: ref(0), text: ref('Ada') }
    },
  )
  return { updated, onChange }
}

describe('Vue writes `:value` again on each render', () => {
  it('keeps typing over `:value.attr`, `:checked` and `:selected`, and resets to them', async () => {
    renderForm(`<input aria-label="Name" name="name" :value.attr="text">
      <input aria-label="On" name="on" type="checkbox" :checked="!!text">
      <select aria-label="Size" name="size"><option>S</option><option :selected="!!text">M</option></select>`)
    await type('Name', 'm')
    await click('On')
    control('Size').focus()
    await press('{ArrowUp}')
    await click('Render')
    expect([control('Name').value, control('On').checked, control('Size').value]).toEqual([
      'Adam',
      false,
      'S',
    ])
    expect(shown().payload).toEqual({ name: 'Adam', on: false, size: 'S' })
    await click('Reset')
    expect(shown()).toEqual({ payload: { name: 'Ada', on: true, size: 'M' }, dirty: false })
  })

  it.each([':value="text"', 'value="Ada" v-bind="{ title: text }"'])(
    'agrees with the screen when %s has overwritten typing',
    async (binding) => {
      renderForm(`<input aria-label="Name" name="name" ${binding}>`)
      await type('Name', 'm')
      await click('Render')
      expect([control('Name').value, shown()]).toEqual(['Ada', { payload: { name: 'Ada' }, dirty: false }])
    },
  )

  it('keeps typing when `:value` is the payload itself', async () => {
    renderForm('<input aria-label="Name" name="name" :value="payload.name">', { initial: { name: 'Ada' } })
    await type('Name', '{Home}Dr ')
    expect([control('Name').value, shown().payload]).toEqual(['Dr Ada', { name: 'Dr Ada' }])
  })

  describe.each([':value', 'v-form-value'])('with a new object in %s each time', (bind) => {
    const choices = {
      radio: `<input v-for="id in 2" :aria-label="'Pick ' + id" name="pick" type="radio" ${bind}="{ id }">`,
      checkbox: `<input v-for="id in 2" :aria-label="'Pick ' + id" name="pick" type="checkbox" ${bind}="{ id }">`,
      select: `<select name="pick" size="2"><option v-for="id in 2" :aria-label="'Pick ' + id" ${bind}="{ id }">{{ id }}</option></select>`,
    }

    it.each(['radio', 'checkbox', 'select'] as const)(
      'a %s keeps its pick and comes to rest',
      async (kind) => {
        const valueOf = (id: number) => (kind === 'checkbox' ? [{ id }] : { id })
        const { updated, onChange } = renderForm(choices[kind], { initial: { pick: valueOf(1) } })
        await click('Render')
        expect(shown()).toEqual({ payload: { pick: valueOf(1) }, dirty: false })
        if (kind === 'checkbox') await click('Pick 1')
        onChange.mockClear()
        await click('Pick 2')
        updated.mockClear()
        await click('Render')
        expect(shown()).toEqual({ payload: { pick: valueOf(2) }, dirty: true })
        expect([updated.mock.calls.length, onChange.mock.calls.length]).toEqual([1, 1])
        if (kind === 'checkbox') await click('Pick 2')
        await click('Pick 1')
        expect(shown()).toEqual({ payload: { pick: valueOf(1) }, dirty: false })
      },
    )
  })

  it.each([':value="text"', 'v-form-value="{ text }"'])(
    'a hidden input with %s comes to rest',
    async (bind) => {
      const { updated, onChange } = renderForm(`<input name="who" type="hidden" ${bind}>`)
      await settle()
      updated.mockClear()
      await click('Render')
      expect([updated.mock.calls.length, onChange.mock.calls.length, shown().dirty]).toEqual([1, 0, false])
    },
  )

  it('follows an inline object whose content changes', async () => {
    renderForm('<input aria-label="Pick" name="pick" type="radio" v-form-value="{ count }">')
    await click('Pick')
    await click('Render')
    expect([control('Pick').checked, shown().payload]).toEqual([true, { pick: { count: 1 } }])
  })
})
