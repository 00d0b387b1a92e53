import {
  clearForm,
  createFormStore,
  parseEntries,
  readForm,
  toEntries,
  toFormData,
  writeForm,
  type Adapter,
} from 'form-payload-kit'
import { parseSubmission } from 'form-payload-kit/server'
import $ from 'jquery'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { errorFrom, inputs, mount, mountPage, read, recordEvents } from '../../packages/core/test/mount'
import { named, settle, type } from '../../packages/core/test/store/user'
import { recipe } from './page'

describe('react-auto-form', () => {
  test('one handler hears each change in any container, and trim leaves the control alone', () => {
    const page = mountPage(inputs('city', 'street'))
    const onChange = vi.fn()
    onTestFinished(createFormStore({ onChange, trim: true }).attach(page))
    type(named(page, 'city'), 'Le ')
    expect(onChange).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ path: 'city', value: 'Le', event: expect.any(Event) }),
    )
    expect(named(page, 'city').value).toBe('Le ')
  })

  test('only what is submitted is mapped', async () => {
    const [onChange, onSubmit] = [vi.fn(), vi.fn()]
    const form = mount('<input name="city" value=" Pau "><input name="gift" type="checkbox" checked>')
    onTestFinished(
      createFormStore({ ...recipe('get-form-data', 'trimming'), onChange, onSubmit }).attach(form),
    )
    named(form, 'gift').click()
    form.requestSubmit()
    await settle()
    expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ path: 'gift', value: false }))
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith(
      { city: 'Pau' },
      expect.objectContaining({ event: expect.any(Event) }),
    )
  })
})

describe('form2js', () => {
  const like = recipe('form2js')

  test('dot, index and Rails names nest, gaps close in ascending order, and blanks go', () => {
    const markup = `${inputs('hive.site', 'hive[queen][mark]', 'frames[8].comb', 'frames[5].comb')}
      <input name="note"><input name="kg" type="number" value="9"><input name="fed" type="checkbox">`
    expect(read(markup, like)).toEqual({
      hive: { site: 'a', queen: { mark: 'b' } },
      frames: [{ comb: 'd' }, { comb: 'c' }],
      kg: '9',
    })
  })

  test('nameOf gives ids as names, another delimiter, and skipped nodes', () => {
    expect(read('<input id="site" value="a">', { nameOf: (c) => c.name || c.id })).toEqual({ site: 'a' })
    expect(read(inputs('hive/site'), { nameOf: (c) => c.name.replaceAll('/', '.') })).toEqual({
      hive: { site: 'a' },
    })
    const below = (mark: string) => `${inputs('site')}<div ${mark}><p>${inputs('csrf')}</p></div>`
    expect(read(below('data-payload-ignore'))).toEqual({ site: 'a' })
    expect(read(below('class="skip"'), { nameOf: (c) => (c.closest('.skip') ? null : c.name) })).toEqual({
      site: 'a',
    })
  })

  test('a ticked box without a value is on, and empty: keep shows no choice', () => {
    const markup = `<input name="fed" type="checkbox" checked><input name="ill" type="checkbox">
      <input name="mark" type="radio" value="red"><input name="jobs[]" type="checkbox" value="feed">`
    expect(read(markup, like)).toEqual({ fed: 'on' })
    expect(read(markup, { ...like, empty: 'keep' })).toEqual({ fed: 'on', mark: null, jobs: [] })
  })

  test('a write unticks what its list leaves out, and clearForm spares hidden and disabled controls', () => {
    const form =
      mount(`<input name="jobs[]" type="checkbox" value="feed" checked><input name="jobs[]" type="checkbox" value="look">
      <input name="id" type="hidden" value="7"><input name="site" value="a" disabled>`)
    writeForm(form, { jobs: ['look'] })
    expect(readForm(form)).toEqual({ jobs: ['look'], id: '7' })
    clearForm(form)
    expect(readForm(form, { disabled: true })).toEqual({ jobs: [], id: '7', site: 'a' })
  })

  test('disabled stands for getDisabled', () => {
    expect(read(`<fieldset disabled>${inputs('site')}</fieldset>`, { disabled: true })).toEqual({ site: 'a' })
  })

  test('an adapter reads and writes any node', () => {
    const form = mount('<span id="hive.mood">calm</span>')
    const text: Adapter = {
      matches: (element) => element.matches('span[id]'),
      read: (element) => element.textContent,
      write: (element, value) => element.replaceChildren(String(value)),
    }
    const options = { adapters: [text], nameOf: (c: HTMLInputElement) => c.name || c.id }
    expect(readForm(form, options)).toEqual({ hive: { mood: 'calm' } })
    writeForm(form, { hive: { mood: 'cross' } }, options)
    expect(form.textContent).toBe('cross')
  })

  test('a write keeps the other fields, unless clearForm comes first', () => {
    const form = mount(inputs('hive.site', 'hive.mark'))
    const events = recordEvents(form)
    writeForm(form, { hive: { site: 'x' } }, { events: false })
    expect([readForm(form), events]).toEqual([{ hive: { site: 'x', mark: 'b' } }, []])
    clearForm(form)
    writeForm(form, { hive: { site: 'y' } })
    expect(readForm(form)).toEqual({ hive: { site: 'y', mark: '' } })
  })

  test('a compact list is written back to the rows that it was read from', () => {
    const form = mount(inputs('frames[5].comb', 'frames[8].comb'))
    const { unmatched } = writeForm(form, { frames: [{ comb: 'x' }, { comb: 'y' }] }, like)
    expect([unmatched, ...new FormData(form).values()]).toEqual([[], 'x', 'y'])
  })

  test('objects become entries, and entries objects', () => {
    const hive = { site: 'a', frames: [{ comb: 'b' }] }
    expect(toEntries(hive)).toEqual([
      ['site', 'a'],
      ['frames[0].comb', 'b'],
    ])
    expect(parseEntries(toEntries(hive))).toEqual(hive)
  })

  test('a schema checks FormData, and a failure is a result', async () => {
    const schema = z.object({ hive: z.object({ kg: z.number().min(1, 'Too light') }) })
    const submit = (kg: string) => parseSubmission(toFormData({ hive: { kg } }), { schema })
    expect(await submit('9')).toEqual({ ok: true, data: { hive: { kg: 9 } } })
    expect(await submit('0')).toMatchObject({ ok: false, errors: { 'hive.kg': 'Too light' } })
  })

  test('unsafe keys are refused, and a lone constructor is a plain key', () => {
    expect(errorFrom(() => parseEntries([['__proto__.x', '1']])).code).toBe('unsafe-name')
    expect(Object.entries(parseEntries([['constructor', '1']]))).toEqual([['constructor', '1']])
  })

  test('a jQuery collection is read first, all or combined', () => {
    const forms = $(mountPage(`<form>${inputs('site')}</form><form>${inputs('mark')}</form>`)).find('form')
    expect(readForm(forms.first())).toEqual({ site: 'a' })
    expect(forms.get().map((form) => readForm(form))).toEqual([{ site: 'a' }, { mark: 'a' }])
    expect(readForm(forms)).toEqual({ site: 'a', mark: 'a' })
  })

  test('the store has the submit state', async () => {
    const offline = new Error('offline')
    const onSubmit = vi
      .fn()
      .mockImplementationOnce(() => store.getState().submitting)
      .mockRejectedValueOnce(offline)
    const store = createFormStore({ onSubmit })
    onTestFinished(store.attach(mount(inputs('site'))))
    await store.submit()
    expect(onSubmit).toHaveReturnedWith(true)
    expect(store.getState().succeeded).toBe(true)
    await store.submit()
    expect(store.getState()).toMatchObject({ submitting: false, succeeded: false, submitError: offline })
    store.reset()
    expect(store.getState().submitError).toBeUndefined()
  })
})

describe('rich-forms', () => {
  const parse = (query: string, options?: Parameters<typeof parseEntries>[1]) =>
    parseEntries(new URLSearchParams(query), options)

  test('numbers make arrays, unless indexes is keys', () => {
    expect(parse('stops[0].at=Ayr')).toEqual({ stops: [{ at: 'Ayr' }] })
    expect(parse('stops[0].at=Ayr', { indexes: 'keys' })).toEqual({ stops: { 0: { at: 'Ayr' } } })
  })

  test('booleans come from types, or from map for every field', () => {
    expect(parse('bike=true&dog=false', { types: { bike: 'boolean' } })).toEqual({ bike: true, dog: 'false' })
    const map = (value: unknown) => (value === 'true' ? true : value === 'false' ? false : value)
    expect(parse('bike=true&dog=false&to=1', { map })).toEqual({ bike: true, dog: false, to: '1' })
  })

  test('duplicates are an array, unless map keeps one', () => {
    expect(parse('via=a&via=b')).toEqual({ via: ['a', 'b'] })
    expect(parse('via=a&via=b', { map: (value) => [value].flat().at(-1) })).toEqual({ via: 'b' })
  })

  test('a bad name is one key, or an error under strict', () => {
    expect(parse('a[b=1')).toEqual({ 'a[b': '1' })
    expect(errorFrom(() => parse('a[b=1', { strict: true })).code).toBe('bad-name')
  })
})

describe('APX form-packer', () => {
  test('numbers mixed with words make an object, and repeats an array', () => {
    expect(read(inputs('bins[0]', 'bins[spare]', 'lot[tag]', 'lot[tag]'))).toEqual({
      bins: { 0: 'a', spare: 'b' },
      lot: { tag: ['c', 'd'] },
    })
  })

  test('a path conflict names both controls', () => {
    const { code, message } = errorFrom(() => read(inputs('lot', 'lot[tag]')))
    expect(code).toBe('path-conflict')
    expect(message).toContain('"lot"')
    expect(message).toContain('"lot[tag]"')
  })
})

describe('FormData', () => {
  test('repeated keys keep every value, and types makes one value a list', () => {
    const data = new FormData(mount(inputs('tag', 'tag', 'cc')))
    expect(parseEntries(data, { types: { cc: 'string[]' } })).toEqual({
      tag: data.getAll('tag'),
      cc: data.getAll('cc'),
    })
  })

  test('a payload with a file becomes a body, and comes back', () => {
    const scan = new File(['x'], 'scan.pdf')
    const body = toFormData({ claim: { scan } })
    expect(body.get('claim.scan')).toBe(scan)
    expect(parseEntries<{ claim: { scan: File } }>(body).claim.scan).toBe(scan)
  })

  test('an unticked box is absent there, and false here', () => {
    const form = mount('<input name="gift" type="checkbox">')
    expect(new FormData(form).has('gift')).toBe(false)
    expect(readForm(form)).toEqual({ gift: false })
  })
})
