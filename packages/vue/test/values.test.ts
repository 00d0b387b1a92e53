import * as core from 'form-payload-kit'
import { deleteValue, setValue, useFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it } from 'vitest'
import { nextTick, ref, toRaw } from 'vue'
import { findAll } from '../../core/test/mount'
import { pick, settle } from '../../core/test/store/user'
import { renderTemplate } from './render'

const people = () => [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Bo' },
]

function renderChoices(controls: string, users, options?) {
  return renderTemplate(`<form v-form-payload="form">${controls}{{ payload.owner?.name }}</form>`, () => ({
    ...useFormPayload<any>(options),
    users,
  }))
}

const radios = (binding: string) =>
  `<input v-for="u in users" :key="u.id" name="owner" type="radio" ${binding}>`
const options = (binding: string) =>
  `<select name="owner"><option v-for="u in users" :key="u.id" ${binding} /></select>`
const clickSecond = (page: Element) => findAll(page, 'input')[1].click()
const pickSecond = (page: Element) => pick(page.querySelector('select'), 1)

describe.each([
  ['v-form-value on a radio', radios('v-form-value="u"'), clickSecond],
  [':value on a radio', radios(':value="u"'), clickSecond],
  ['v-form-value on an option', options('v-form-value="u"'), pickSecond],
  [':value on an option', options(':value="u"'), pickSecond],
])('%s', (_, controls, chooseSecond) => {
  const chosen = (page: Element) =>
    findAll<any>(page, 'input, option').map((choice) => choice.checked ?? choice.selected)

  it('gives the object itself', async () => {
    const users = people()
    const { api, page } = renderChoices(controls, users)
    chooseSecond(page)
    await nextTick()
    expect(api.form.get('owner')).toBe(users[1])
    expect(api.payload.value.owner).toBe(users[1])
    expect(page.textContent).toBe('Bo')
  })

  it('is chosen by an equal object in `initial`', async () => {
    const { api, page } = renderChoices(controls, people(), { initial: { owner: people()[1] } })
    await settle()
    expect([chosen(page), api.dirty.value]).toEqual([[false, true], false])
  })

  it('is chosen by an assignment, and no choice is changed by it', async () => {
    const users = ref(people())
    const { api, page } = renderChoices(controls, users, { initial: { owner: users.value[0] } })
    api.payload.value.owner = users.value[1]
    await settle()
    expect(chosen(page)).toEqual([false, true])
    expect(toRaw(api.form.get('owner'))).toBe(toRaw(users.value[1]))
    expect(users.value).toEqual(people())
  })

  it('is chosen when the choices arrive later', async () => {
    const users = ref([])
    const { api, page } = renderChoices(controls, users, { initial: { owner: { id: 2 } }, by: 'id' })
    users.value = people()
    await settle()
    expect([chosen(page), api.dirty.value]).toEqual([[false, true], false])
  })

  it('follows when the chosen object is replaced', async () => {
    const users = ref(people())
    const { page } = renderChoices(controls, users)
    chooseSecond(page)
    users.value[1] = { id: 2, name: 'Bodil' }
    await settle()
    expect(page.textContent).toBe('Bodil')
  })

  it('binds to a reactive object without changing the choices', async () => {
    const users = ref(people())
    const order = ref({ owner: users.value[0] })
    const { page } = renderTemplate(`<form v-form-payload="order">${controls}</form>`, () => ({
      users,
      order,
    }))
    chooseSecond(page)
    await settle()
    expect(order.value.owner).toBe(users.value[1])
    expect(users.value).toEqual(people())
  })
})

it(':value keeps numbers, booleans and objects on boxes and options', () => {
  const users = people()
  const { api } = renderChoices(
    `<input v-for="u in users" name="team" type="checkbox" :value="u" checked>
     <select name="qty"><option :value="0" /></select>
     <input name="gift" type="radio" :value="false" checked>`,
    users,
  )
  expect(api.form.getState().payload).toEqual({ team: users, qty: 0, gift: false })
})

it('v-form-value wins over :value, and rides on a hidden input', () => {
  const users = people()
  const { api } = renderChoices(
    `<input name="owner" type="radio" :value="users[0].id" v-form-value="users[0]" checked>
     <input name="editor" type="hidden" v-form-value="users[1]">`,
    users,
  )
  expect(api.form.getState().payload).toEqual({ owner: users[0], editor: users[1] })
})

it('re-exports setValue and deleteValue', () => {
  expect([setValue, deleteValue]).toEqual([core.setValue, core.deleteValue])
})
