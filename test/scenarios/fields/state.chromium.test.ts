import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { inBoth, settle } from '../frameworks'
import { click, control, press, shown, type } from '../gestures'
import SvelteFields from './Fields.svelte'
import VueFields from './Fields.vue'
import { open } from './open'
import { renders } from './renders'

const initial = { user: { name: 'Ada', city: 'Oslo' }, unit: 'kg', note: 'Hi' }
const texts = [
  { name: 'user.name', label: 'Name' },
  { name: 'user.city', label: 'City' },
]
const widgets = [
  { name: 'unit', label: 'Unit' },
  { name: 'note', label: 'Note' },
]
const facts = ['name', 'value', 'error', 'touched', 'dirty', 'validating', 'required']

const readersOf = (names: string[], keys = facts) =>
  names.flatMap((name) => keys.map((fact) => ({ name, fact })))
const read = (name: string, fact: string) => shown(`[title="${name} ${fact}"]`)

async function rendersOf(act: () => unknown) {
  renders.clear()
  await act()
  await settle()
  return [...renders].sort()
}

describe.each(inBoth(VueFields, SvelteFields))('a $framework field', ({ render }) => {
  const start = (options: object, readers: object[] = []) =>
    open(render, { initial, ...options }, { texts, widgets, readers })

  it('renders only its own component for an edit or an error', async () => {
    const rules = { 'user.name': (name: string) => (name.includes('!') ? 'Too loud' : undefined) }
    const { form } = await start({ rules, validateOn: 'input' })
    expect(await rendersOf(() => type('Name', 'm'))).toEqual([])
    expect(await rendersOf(() => press('!'))).toEqual(['Name'])
    expect(await rendersOf(() => type('Unit', 's'))).toEqual(['Unit'])
    expect(await rendersOf(() => form.setErrors({ note: 'Rude' }))).toEqual(['Note'])
    expect(await rendersOf(() => type('Name', '{Backspace}'))).toEqual(['Name'])
  })

  it.each([
    { kind: 'control', name: 'user.name', label: 'Name' },
    { kind: 'widget', name: 'unit', label: 'Unit' },
  ])('wakes only what read the key that changed, for a $kind', async ({ name, label }) => {
    const { form } = await start({}, readersOf(['user.name', 'user.city', 'unit', 'note']))
    const woken = async (act: () => unknown) => (await rendersOf(act)).filter((what) => what !== label)
    expect(await woken(() => type(label, 'x'))).toEqual([`${name} dirty`, `${name} value`])
    expect(await woken(() => press('y'))).toEqual([`${name} value`])
    expect(await woken(() => press('{Tab}'))).toEqual([`${name} touched`])
    expect(await woken(() => form.setErrors({ [name]: 'Bad' }))).toEqual([`${name} error`])
  })

  it('gives its canonical name, value and error under any spelling', async () => {
    const names = ['items.0.d', 'items[0].d', 'items[0][d]']
    const { form } = await start({ initial: { items: [{ d: 1 }] } }, readersOf(names))
    form.set('items.0.d', 2)
    form.setErrors({ 'items.0.d': 'Bad' })
    await settle()
    for (const name of names)
      expect(['name', 'value', 'error'].map((fact) => read(name, fact))).toEqual(['items[0].d', 2, 'Bad'])
  })

  it('is dirty while it differs from the record, and so is its group', async () => {
    const names = ['user', 'user.name', 'user.city', 'unit']
    const { form } = await start({}, readersOf(names, ['dirty']))
    const dirty = () => names.filter((name) => read(name, 'dirty'))
    expect(dirty()).toEqual([])
    await type('Name', 'm')
    expect(dirty()).toEqual(['user', 'user.name'])
    await press('{Backspace}{Tab}{Tab}{End}s')
    expect(dirty()).toEqual(['unit'])
    form.setInitial({ ...initial, unit: 'kgs' })
    await settle()
    expect(dirty()).toEqual([])
  })

  it('is touched once it is left, until a reset', async () => {
    const names = ['user', 'user.name', 'user.city', 'unit', 'note']
    await start({}, readersOf(names, ['touched']))
    const touched = () => names.filter((name) => read(name, 'touched'))
    await type('City', 'x')
    expect(touched()).toEqual([])
    await press('{Tab}{Tab}')
    expect(touched()).toEqual(['user', 'user.city', 'unit'])
    await click('Reset')
    expect(touched()).toEqual([])
  })

  it.each(['user.name', 'unit'])('takes `touch()` as a blur, which shows the error of %s', async (name) => {
    const rules = { 'user.name': () => 'Bad', unit: () => 'Bad' }
    const { form } = await start({ rules, validateOn: 'blur' }, readersOf([name]))
    expect([read(name, 'touched'), read(name, 'error')]).toEqual([false, null])
    await click(`Touch ${name}`)
    expect([read(name, 'touched'), read(name, 'error')]).toEqual([true, 'Bad'])
    expect(form.getState().errors).toEqual({ [name]: 'Bad' })
  })

  it('is validating while its own rule runs', async () => {
    const answers: Record<string, (message?: string) => void> = {}
    const ask = (value: string) =>
      value.endsWith('?') ? new Promise((resolve) => (answers[value] = resolve)) : undefined
    const names = ['user.name', 'user.city', 'unit']
    await start({ rules: { 'user.name': ask, unit: ask }, validateOn: 'input' }, readersOf(names))
    const expectValidating = (expected: string[]) =>
      vi.waitFor(() => expect(names.filter((name) => read(name, 'validating'))).toEqual(expected))
    await type('Name', '?')
    await expectValidating(['user.name'])
    await type('Unit', '?')
    await expectValidating(['user.name', 'unit'])
    answers['Ada?']!('Taken')
    await expectValidating(['unit'])
    expect(read('user.name', 'error')).toBe('Taken')
    answers['kg?']!()
    await expectValidating([])
  })

  it('is required where the schema says so', async () => {
    const schema = z.object({
      user: z.object({ name: z.string().min(1), city: z.string().optional() }),
      unit: z.string().min(1),
      note: z.string().nullable(),
      items: z.array(z.object({ qty: z.number(), size: z.number().default(1) })),
    })
    const names = ['user.name', 'user.city', 'unit', 'note', 'items[0].qty', 'items[0].size']
    await start({ schema }, readersOf(names, ['required']))
    expect(names.filter((name) => read(name, 'required'))).toEqual(['user.name', 'unit', 'items[0].qty'])
    expect([control('Name').ariaRequired, control('City').ariaRequired]).toEqual(['true', null])
  })

  it('is not required by `initial` alone', async () => {
    await start({}, readersOf(['user.name'], ['required']))
    expect(read('user.name', 'required')).toBe(false)
  })
})
