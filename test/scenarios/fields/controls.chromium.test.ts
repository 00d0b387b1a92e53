import type Axe from 'axe-core'
import axeSource from 'axe-core/axe.min.js?raw'
import { readForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { inBoth, settle } from '../frameworks'
import { click, control, press, type } from '../gestures'
import SvelteControls from './Controls.svelte'
import VueControls from './Controls.vue'
import SvelteFields from './Fields.svelte'
import VueFields from './Fields.vue'
import { description, open, repeatedIds } from './open'

const natives = { name: 'Ada', terms: false, bio: 'Hi', role: 'editor', tags: ['a-b'], size: 2 }
const initial = { ...natives, age: 36 }
const edited = { name: 'Ada L', terms: true, bio: 'Hi all', role: 'owner', tags: ['a b', 'a-b'], size: 1 }
const errors = Object.fromEntries(Object.keys(initial).map((name) => [name, `Bad ${name}`]))

const onScreen = () => readForm(document.querySelector('form')!, { types: { size: 'number' } })

async function editAll() {
  await type('Name', ' L{Tab} {Tab}{Tab}{End} all{Tab}o{Tab} ')
  await click('1')
}

async function violations(page: Element) {
  if (!('axe' in window)) document.head.appendChild(document.createElement('script')).text = axeSource
  // The test's page has no styles.
  const rules = { 'target-size': { enabled: false } }
  const result = await (window as unknown as { axe: typeof Axe }).axe.run(page, { rules })
  return result.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

describe.each(inBoth(VueControls, SvelteControls))('each kind of $framework control', ({ render }) => {
  it('shows the record, submits typed values, and resets', async () => {
    const { form, saved } = await open(render, { initial })
    expect(onScreen()).toEqual(natives)
    expect(form.getState().dirty).toBe(false)
    await editAll()
    await click('Save')
    expect(saved.mock.calls).toEqual([[{ ...edited, age: 36 }]])
    await click('Reset')
    expect(onScreen()).toEqual(natives)
  })

  it('has an id and a label of its own, and a type only if it is an input', async () => {
    const { page } = await open(render, { initial })
    const controls = [...page.querySelectorAll<HTMLInputElement>('input, textarea, select')]
    expect(controls.map(({ labels }) => [...labels!].map((label) => label.textContent).join())).toEqual([
      'Name',
      'Terms',
      'Age',
      'Bio',
      'Role',
      'a b',
      'a-b',
      'a_b',
      '1',
      '2',
    ])
    expect(repeatedIds()).toEqual([])
    expect(page.querySelector('select[type], textarea[type], [id*=" "]')).toBeNull()
  })

  it('keeps its edit while errors come and go', async () => {
    const { form, payload } = await open(render, { initial })
    await editAll()
    for (const shown of [errors, {}]) {
      form.setErrors(shown)
      await settle()
      expect(onScreen()).toEqual(edited)
      expect(payload()).toEqual({ ...edited, age: 36 })
    }
  })

  it('is described by its error, and passes axe with and without one', { timeout: 60_000 }, async () => {
    const { form, page } = await open(render, { initial })
    const labels = ['Name', 'Terms', 'Age', 'Bio', 'Role', 'a_b', '2']
    const heard = () => labels.map(control).map((element) => [element.ariaInvalid, description(element)])
    form.setErrors(errors)
    await settle()
    const messages = [
      'In full. Bad name',
      'Bad terms',
      'Bad age',
      'Bad bio',
      'Bad role',
      'Bad tags',
      'Bad size',
    ]
    expect(heard()).toEqual(messages.map((message) => ['true', message]))
    expect(await violations(page)).toEqual([])
    form.reset()
    await settle()
    expect(heard()).toEqual(labels.map((label) => [null, label === 'Name' ? 'In full.' : '']))
    expect(await violations(page)).toEqual([])
  })
})

describe.each(inBoth(VueFields, SvelteFields))('a $framework text control', ({ render }) => {
  const rules = { code: (code: string) => (code.length % 2 ? 'Odd' : undefined) }

  it.each([
    { from: 'the record', initial: { code: 'ad' }, attributes: {} },
    { from: 'its `value`', initial: {}, attributes: { value: 'ad' } },
  ])('keeps its text from $from and its caret, as each key renders it', async ({ initial, attributes }) => {
    const texts = [{ name: 'code', label: 'Code', attributes }]
    const { payload } = await open(render, { initial, rules, validateOn: 'input' }, { texts })
    await type('Code', '{ArrowLeft}b')
    expect(description(control('Code'))).toBe('Odd')
    await press('c')
    expect(description(control('Code'))).toBe('')
    expect([control('Code').value, payload().code]).toEqual(['abcd', 'abcd'])
    await click('Reset')
    expect(control('Code').value).toBe('ad')
  })

  it('makes a list of a lone box whose name ends in []', async () => {
    const texts = [{ name: 'tags[]', label: 'New', attributes: { type: 'checkbox', value: 'new' } }]
    const { page, payload } = await open(render, {}, { texts })
    page.querySelector('input')!.focus()
    await press(' ')
    expect(payload()).toEqual({ tags: ['new'] })
  })
})
