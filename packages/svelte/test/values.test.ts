import * as core from 'form-payload-kit'
import { deleteValue, setValue } from 'form-payload-kit/svelte'
import { get } from 'svelte/store'
import { describe, expect, it } from 'vitest'
import { find, findAll } from '../../core/test/mount'
import { pick, settle } from '../../core/test/store/user'
import ChoiceForm from './components/ChoiceForm.svelte'
import { render } from './render'

const people = () => [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Bo' },
]

const chosen = (page: Element) =>
  findAll<any>(page, 'input, option').map((choice) => choice.checked ?? choice.selected)
const clickSecond = (page: Element) => findAll(page, 'input')[1].click()
const pickSecond = (page: Element) => pick(page.querySelector('select'), 1)

describe.each([
  ['use:formValue on a radio', clickSecond],
  ['use:formValue on an option', pickSecond],
  ['value={} on an option', pickSecond],
])('%s', (kind, chooseSecond) => {
  it('gives the object itself', async () => {
    const users = people()
    const { api, page } = await render(ChoiceForm, { kind, users })
    chooseSecond(page)
    await settle()
    expect(api.form.get('owner')).toBe(users[1])
    expect(get(api.payload).owner).toBe(users[1])
    expect(find(page, 'p').textContent).toBe('Bo')
  })

  it('is chosen by an equal object in `initial`', async () => {
    const options = { initial: { owner: people()[1] } }
    const { api, page } = await render(ChoiceForm, { kind, users: people(), options })
    expect([chosen(page), get(api.dirty)]).toEqual([[false, true], false])
  })

  it('is chosen by an assignment, and no choice is changed by it', async () => {
    const users = people()
    const { api, page } = await render(ChoiceForm, { kind, users, options: { initial: { owner: users[0] } } })
    api.payload.update((payload) => Object.assign(payload, { owner: users[1] }))
    await settle()
    expect(chosen(page)).toEqual([false, true])
    expect(api.form.get('owner')).toBe(users[1])
    expect(users).toEqual(people())
  })

  it('is chosen when the choices arrive later', async () => {
    const options = { initial: { owner: { id: 2 } }, by: 'id' }
    const { api, page, rerender } = await render(ChoiceForm, { kind, users: [], options })
    await rerender({ users: people() })
    await settle()
    expect([chosen(page), get(api.dirty)]).toEqual([[false, true], false])
  })

  it('follows when the chosen object is replaced', async () => {
    const users = people()
    const { page, rerender } = await render(ChoiceForm, { kind, users })
    chooseSecond(page)
    await rerender({ users: [users[0], { id: 2, name: 'Bodil' }] })
    await settle()
    expect(find(page, 'p').textContent).toBe('Bodil')
  })
})

it('re-exports setValue and deleteValue', () => {
  expect([setValue, deleteValue]).toEqual([core.setValue, core.deleteValue])
})
