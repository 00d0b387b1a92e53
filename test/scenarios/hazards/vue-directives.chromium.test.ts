import { useFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it, vi } from 'vitest'
import { onMounted, onUpdated, ref } from 'vue'
import { click, control, shown, type } from '../gestures'
import { renderVue } from './render-vue'

const name = '<input aria-label="Name" name="user.name">'

describe('Vue directives', () => {
  it("bind a ref's object both ways without rendering the owner", async () => {
    const model = ref({ user: { name: 'Ada' } })
    const updated = vi.fn()
    renderVue(
      `<form v-form-payload="model">${name}</form><button @click="model.user.name = 'Grace'">Rename</button>`,
      () => (onUpdated(updated), { model }),
    )
    await type('Name', 'm')
    expect(model.value).toEqual({ user: { name: 'Adam' } })
    await click('Rename')
    expect(control('Name').value).toBe('Grace')
    expect(updated).not.toHaveBeenCalled()
  })

  it("see the children's associations and `v-model` values from the start", async () => {
    const owner = { id: 2 }
    let form: any
    renderVue(
      `<form v-form-payload="form"><input aria-label="Ada" name="owner" type="radio" v-form-value="{ id: 1 }">
        <input aria-label="Bo" name="owner" type="radio" v-form-value="owner">
        <select name="size" v-model="size"><option>S</option><option>M</option></select></form>`,
      () => ({ ...({ form } = useFormPayload({ initial: { owner: { id: 2 } } })), owner, size: ref('M') }),
    )
    expect([control('Bo').checked, form.get('size'), form.getState().dirty]).toEqual([true, 'M', false])
    await click('Ada')
    await click('Bo')
    expect(form.get('owner')).toBe(owner)
  })

  it("have read a `root` ref by the owner's onMounted, and follow it under v-if", async () => {
    const seen = vi.fn()
    renderVue(
      `<form v-if="open" ref="root">${name}</form><button @click="open = !open">Toggle</button>
      <pre>{{ JSON.stringify(payload) }}</pre>`,
      () => {
        const root = ref()
        const { form, payload } = useFormPayload({ root })
        onMounted(() => seen(form.getState().payload))
        return { root, payload, open: ref(true) }
      },
    )
    expect(seen).toHaveBeenCalledExactlyOnceWith({ user: { name: '' } })
    await click('Toggle')
    await click('Toggle')
    await type('Name', 'Bo')
    expect(shown()).toEqual({ user: { name: 'Bo' } })
  })

  it('fill a field that a child adds without the form rendering', async () => {
    const model = { user: { name: 'Ada' } }
    const Child = {
      setup: () => ({ open: ref(false) }),
      template: `<button type="button" @click="open = true">Open</button><p v-if="open">${name}</p>`,
    }
    renderVue('<form v-form-payload="model"><Child /></form>', () => ({ model }), { Child })
    await click('Open')
    await type('Name', 'm')
    expect(model.user.name).toBe('Adam')
  })

  it('tell `v-model` of a write, so that the next render keeps it', async () => {
    const values = { name: 'Ada', on: true, size: 'M', colour: 'red' }
    renderVue(
      `<form v-form-payload="form"><input aria-label="Name" name="name" v-model="own.name">
        <input name="on" type="checkbox" v-model="own.on">
        <select name="size" v-model="own.size"><option>S</option><option>M</option></select>
        <input name="colour" type="radio" value="red" v-model="own.colour"></form>
      <button @click="form.write(values)">Write</button><pre>{{ JSON.stringify([own, payload]) }}</pre>`,
      () => ({ ...useFormPayload(), values, own: ref({ name: '', on: false, size: 'S', colour: null }) }),
    )
    await click('Write')
    expect([control('Name').value, ...shown()]).toEqual(['Ada', values, values])
  })
})
