import { clearForm, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { errorFrom, find, findAll, inputs, mount, mountPage, recordEvents } from '../mount'

function submit(form: HTMLFormElement, submitter?: HTMLElement) {
  const events: Event[] = []
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    events.push(event)
  })
  form.requestSubmit(submitter)
  return events[0]!
}

describe('an element as the source', () => {
  it('gives the controls inside it, with no form around', () => {
    const page = mountPage(`<section>${inputs('a.b')}</section>${inputs('c')}`)
    expect(readForm(find(page, 'section'))).toStrictEqual({ a: { b: 'a' } })
  })

  it('gives only its part of a form', () => {
    const form = mount(`<section>${inputs('a')}</section>${inputs('b')}`)
    expect(readForm(find(form, 'section'))).toStrictEqual({ a: 'a' })
  })

  it('gives the controls of every form inside it', () => {
    const page = mountPage(`<form>${inputs('a')}</form><form>${inputs('b')}</form>`)
    expect(readForm(page)).toStrictEqual({ a: 'a', b: 'a' })
  })

  it('obeys a disabled fieldset above it', () => {
    const form = mount(`<fieldset disabled><section>${inputs('a')}</section></fieldset>`)
    expect(readForm(find(form, 'section'))).toStrictEqual({})
  })

  it('confines a write to it', () => {
    const form = mount(`<section>${inputs('a')}</section>${inputs('b')}`)
    expect(writeForm(find(form, 'section'), { a: 'x', b: 'y' }).unmatched).toEqual(['b'])
    expect(readForm(form)).toStrictEqual({ a: 'x', b: 'a' })
  })
})

describe('a list as the source', () => {
  const markup = `<form>${inputs('a.x', 'tags[]')}</form><form>${inputs('tags[]', 'a.y')}</form>`
  const merged = { a: { x: 'a', y: 'b' }, tags: ['b', 'a'] }

  it('merges an array, a NodeList and an HTMLCollection', () => {
    const page = mountPage(markup)
    expect(readForm(findAll(page, 'form'))).toStrictEqual(merged)
    expect(readForm(page.querySelectorAll('form'))).toStrictEqual(merged)
    expect(readForm(page.children)).toStrictEqual(merged)
  })

  it('merges a jQuery collection', () => {
    const [first, second] = findAll(mountPage(markup), 'form')
    const collection = { 0: first!, 1: second!, length: 2, jquery: '1.12.4' }
    expect(readForm(collection)).toStrictEqual(merged)
  })

  it('counts a control once where roots overlap', () => {
    const form = mount(`<section>${inputs('a')}</section>`)
    expect(readForm([form, find(form, 'section'), form])).toStrictEqual({ a: 'a' })
  })

  it('reads a list of controls', () => {
    const form = mount(inputs('a', 'b', 'c'))
    expect(readForm(findAll(form, '[name=a], [name=c]'))).toStrictEqual({ a: 'a', c: 'c' })
  })

  it('reads an empty list as an empty payload', () => {
    expect(readForm([])).toStrictEqual({})
  })
})

describe('an event as the source', () => {
  const markup = `${inputs('a')}<button name="do" value="save"></button><button name="do" value="drop"></button>`

  it('gives its form with its submitter, also after an await', async () => {
    const form = mount(markup)
    const event = submit(form, find(form, '[value=drop]'))
    await Promise.resolve()
    expect(readForm(event)).toStrictEqual({ a: 'a', do: 'drop' })
  })

  it('has no submitter when no button was pressed', () => {
    expect(readForm(submit(mount(markup)))).toStrictEqual({ a: 'a' })
  })

  it('yields to the submitter option', () => {
    const form = mount(markup)
    const event = submit(form, find(form, '[value=drop]'))
    expect(readForm(event, { submitter: find(form, '[value=save]') })).toStrictEqual({ a: 'a', do: 'save' })
  })

  it('gives the form that owns the control of an input event, wherever the listener is', () => {
    const page = mountPage(`<form id="f">${inputs('a')}</form><form><input id="b" name="b" form="f"></form>`)
    const payloads: unknown[] = []
    page.addEventListener('input', (event) => payloads.push(readForm(event)))
    find(page, '#b').dispatchEvent(new Event('input', { bubbles: true }))
    expect(payloads).toStrictEqual([{ a: 'a', b: '' }])
  })
})

describe('a bad source', () => {
  it.each([
    ['null', null],
    ['undefined', undefined],
    ['a selector', '#form'],
    ['an empty string', ''],
    ['a number', 42],
    ['a plain object', {}],
    ['a list with null in it', [null]],
    ['an event with no target', new Event('submit')],
  ])('%s throws', (_, source) => {
    expect(errorFrom(() => readForm(source as never)).code).toBe('bad-source')
    expect(errorFrom(() => writeForm(source as never, {})).code).toBe('bad-source')
    expect(errorFrom(() => clearForm(source as never)).code).toBe('bad-source')
  })

  it('throws an Error with a name of its own', () => {
    const error = errorFrom(() => readForm(null as never))
    expect(error).toBeInstanceOf(Error)
    expect(error.name).toBe('FormPayloadError')
  })
})

describe.each([
  ['a detached tree', () => document.createElement('div')],
  ['a shadow root', () => mountPage('').attachShadow({ mode: 'closed' })],
  [
    'an iframe',
    () => find<HTMLIFrameElement>(mountPage('<iframe></iframe>'), 'iframe').contentDocument!.body,
  ],
  ['a document with no window', () => document.implementation.createHTMLDocument().body],
])('%s', (_, createRoot) => {
  function mountInRoot() {
    const root = createRoot()
    root.innerHTML = `<form>
      <fieldset name="a"><input type="number" name="n" value="1"></fieldset>
      <fieldset disabled><input name="off"></fieldset>
      <select name="s"><option>x</option><option>y</option></select><input type="date" name="d">
    </form>`
    return root
  }

  it('is read, as is a form in it', () => {
    const root = mountInRoot()
    expect(readForm(root)).toStrictEqual({ a: { n: 1 }, s: 'x', d: null })
    expect(readForm(find(root, 'form'))).toStrictEqual({ a: { n: 1 }, s: 'x', d: null })
  })

  it('is written, with events', () => {
    const form = find(mountInRoot(), 'form')
    const events = recordEvents(form)
    const values = { a: { n: 2 }, s: 'y', d: new Date('2025-03-04') }
    writeForm(form, values)
    expect(readForm(form)).toStrictEqual(values)
    expect(events.filter((event) => event.startsWith('change'))).toEqual(['change n', 'change s', 'change d'])
  })
})

describe('a form in a shadow root', () => {
  it('finds its form="id" controls there', () => {
    const root = mountPage('').attachShadow({ mode: 'open' })
    root.innerHTML = '<form id="f"></form><input name="a" form="f">'
    expect(readForm(find(root, 'form'))).toStrictEqual({ a: '' })
  })

  it('is the source of its submit event after an await', async () => {
    const root = mountPage('').attachShadow({ mode: 'open' })
    root.innerHTML = `<form>${inputs('a')}<button name="do" value="save"></button></form>`
    const event = submit(find<HTMLFormElement>(root, 'form'), find(root, 'button'))
    await Promise.resolve()
    expect(readForm(event)).toStrictEqual({ a: 'a', do: 'save' })
  })
})
