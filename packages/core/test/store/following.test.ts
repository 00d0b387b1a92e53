import { createFormStore, deleteValue, setValue } from 'form-payload-kit'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { find, findAll, mountPage } from '../mount'
import { live } from './live'
import { leave, named, settle, type } from './user'

describe('the store follows', () => {
  it('an added control, in a microtask', async () => {
    const { add, payload } = live('<input name="a">')
    add('<div><input name="b" value="x"></div>')
    await Promise.resolve()
    expect(payload()).toEqual({ a: '', b: 'x' })
  })

  it('typing in a control that it has not heard of yet', async () => {
    const { add, control, payload } = live('')
    add('<input name="a">')
    type(control('a'), 'typed')
    await settle()
    expect([payload().a, control('a').value]).toEqual(['typed', 'typed'])
  })

  it('the record, not the default that a widget announces as it appears', async () => {
    const { add, control, payload } = live('', { initial: { a: 'x' } })
    add('<input name="a" type="hidden" value="default">')
    control('a').dispatchEvent(new Event('change', { bubbles: true }))
    await settle()
    expect([payload().a, control('a').value]).toEqual(['x', 'x'])
  })

  it('a renamed control', async () => {
    const { control, payload } = live('<input name="a">')
    type(control('a'), 'typed')
    control('a').name = 'b'
    await settle()
    expect(payload()).toEqual({ b: 'typed' })
  })

  it('a renamed fieldset', async () => {
    const { control, payload } = live('<fieldset name="from"><input name="city" value="Oslo"></fieldset>')
    control('from').name = 'to'
    await settle()
    expect(payload()).toEqual({ to: { city: 'Oslo' } })
  })

  it.each([
    ['type', 'number', { a: 1 }],
    ['data-type', 'boolean', { a: true }],
    ['data-payload-ignore', '', {}],
  ])('a change of the %s attribute', async (attribute, value, expected) => {
    const { control, payload } = live('<input name="a" value="1">')
    control('a').setAttribute(attribute, value)
    await settle()
    expect(payload()).toEqual(expected)
  })

  it('a hidden input that a script sets', async () => {
    const { control, state } = live('<input name="token" type="hidden" value="a">')
    control('token').value = 'b'
    await settle()
    expect(state()).toMatchObject({ payload: { token: 'b' }, dirty: true })
  })

  it('a box whose `checked` attribute a widget sets', async () => {
    const { control, payload } = live('<input name="on" type="checkbox" hidden>')
    control('on').toggleAttribute('checked')
    await settle()
    expect(payload()).toEqual({ on: true })
  })

  it('the removal of the chosen option', async () => {
    const { element, payload } = live('<select name="a"><option>x</option><option>y</option></select>')
    find(element, 'option').remove()
    await settle()
    expect(payload()).toEqual({ a: 'y' })
  })

  it('an output that a listener computes', async () => {
    const { element, control, payload } = live('<input name="a"><output name="echo"></output>')
    element.addEventListener('input', () => (control('echo').value = control('a').value))
    type(control('a'), 'x')
    await settle()
    expect(payload()).toEqual({ a: 'x', echo: 'x' })
  })

  it('setValue and deleteValue, in a microtask', async () => {
    const ada = { id: 1 }
    const { element, payload } = live('<select name="owner"><option>plain</option></select>')
    setValue(find(element, 'option'), ada)
    await Promise.resolve()
    expect(payload().owner).toBe(ada)
    deleteValue(find(element, 'option'))
    await Promise.resolve()
    expect(payload().owner).toBe('plain')
  })

  it('what the browser restores with the page', async () => {
    const { control, payload } = live('<input name="a">')
    control('a').value = 'restored'
    window.dispatchEvent(new Event('pageshow'))
    await settle()
    expect(payload()).toEqual({ a: 'restored' })
  })

  it('a `change` that comes without `input`', () => {
    const { control, payload } = live('<input name="a">')
    control('a').value = 'picked'
    control('a').dispatchEvent(new Event('change', { bubbles: true }))
    expect(payload()).toEqual({ a: 'picked' })
  })

  it("what a control's own listener makes of the text", () => {
    const { control, payload } = live('<input name="code">')
    control('code').addEventListener(
      'input',
      () => (control('code').value = control('code').value.toUpperCase()),
    )
    type(control('code'), 'ab')
    expect(payload()).toEqual({ code: 'AB' })
  })

  it('an edit whose event is stopped on the way', async () => {
    const { control, payload } = live('<input name="a">')
    control('a').addEventListener('input', (event) => event.stopPropagation())
    type(control('a'), 'x')
    await settle()
    expect(payload()).toEqual({ a: 'x' })
  })

  it('rows that a script renumbers, and loses no radio', async () => {
    const row = (i) => `<p><input name="rows[${i}].size" type="radio" value="s">
      <input name="rows[${i}].size" type="radio" value="l"></p>`
    const { element, payload } = live(row(0) + row(1))
    const [first, second] = findAll<HTMLElement>(element, 'p')
    find(first, '[value=s]').click()
    find(second, '[value=l]').click()
    element.prepend(second)
    for (const radio of findAll(second, 'input')) radio.name = 'rows[0].size'
    for (const radio of findAll(first, 'input')) radio.name = 'rows[1].size'
    await settle()
    expect(payload()).toEqual({ rows: [{ size: 'l' }, { size: 's' }] })
    expect(findAll(element, ':checked').map((radio) => radio.value)).toEqual(['l', 's'])
  })

  it('a widget, through its adapter, until it is detached', async () => {
    const listeners = new Set<() => void>()
    let stars = 1
    const adapter = {
      matches: (element) => element.matches('.stars'),
      read: () => stars,
      write: (_, value) => (stars = value),
      watch: (_, changed) => (listeners.add(changed), () => listeners.delete(changed)),
    }
    const { payload, detach } = live('<input name="stars" class="stars">', { adapters: [adapter] })
    stars = 4
    for (const changed of listeners) changed()
    await settle()
    expect(payload()).toEqual({ stars: 4 })
    detach()
    expect(listeners.size).toBe(0)
  })
})

describe('controls tied by `form="id"`', () => {
  function tied() {
    const page = mountPage(`
      <form id="order"><input name="a"><input name="foreign" form="other"></form>
      <input name="b" form="order"><form id="other"><input name="a" id="twin"></form>`)
    const form = createFormStore<any>({ initial: { b: 'x' } })
    onTestFinished(form.attach(find(page, '#order')))
    return { page, state: form.getState }
  }

  it('are filled, followed and touched', async () => {
    const { page, state } = tied()
    expect(named(page, 'b').value).toBe('x')
    type(named(page, 'b'), 'typed')
    leave(named(page, 'b'))
    await settle()
    expect(state()).toMatchObject({ payload: { b: 'typed' }, touched: { b: true } })
  })

  it('are followed as they come and go', async () => {
    const { page, state } = tied()
    named(page, 'b').remove()
    page.insertAdjacentHTML('beforeend', '<p><input name="c" form="order"></p>')
    await settle()
    expect(state().payload).toEqual({ a: '', c: '' })
  })

  it("do not bring another form's edits or resets", async () => {
    const { page, state } = tied()
    type(named(page, 'a'), 'mine')
    type(named(page, 'foreign'), 'theirs')
    type(find(page, '#twin'), 'theirs')
    find<HTMLFormElement>(page, '#other').reset()
    await settle()
    expect(state().payload).toEqual({ a: 'mine', b: 'x' })
  })
})

describe('the work done', () => {
  function counted() {
    const parse = vi.fn((text) => text)
    const markup = ['a', 'b', 'c'].map((name) => `<input name="${name}" value="${name}" data-type="counted">`)
    const page = live(`${markup.join('')}<p></p>`, { codecs: { counted: { parse, format: String } } })
    parse.mockClear()
    return { ...page, textsRead: () => parse.mock.calls.map(([text]) => text) }
  }

  it('for a keystroke is one field, not the form', async () => {
    const { control, textsRead } = counted()
    type(control('b'), 'typed')
    await settle()
    expect(new Set(textsRead())).toEqual(new Set(['typed']))
  })

  it('for a message that is rendered inside the form is none', async () => {
    const { element, textsRead } = counted()
    find(element, 'p').innerHTML = '<b>Too short</b>'
    await settle()
    expect(textsRead()).toEqual([])
  })

  it('for a batch of changes is no more than for one', async () => {
    const [one, batch] = [counted(), counted()]
    one.add('<input name="x">')
    for (const name of ['x', 'y', 'z']) batch.add(`<input name="${name}">`)
    await settle()
    expect(batch.textsRead()).toEqual(one.textsRead())
  })
})

describe('a bad name', () => {
  beforeEach(() => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    return () => logged.mockRestore()
  })

  it.each([
    ['a.b', 'a.b'],
    ['__proto__.x', '__proto__'],
  ])('such as %s is reported, and the last good payload stays until it is mended', async (name, mention) => {
    const { add, control, state } = live('<input name="a" value="x">')
    add(`<input name="${name}">`)
    await settle()
    expect(state().errors['']).toContain(mention)
    expect(console.error).toHaveBeenCalledOnce()
    expect(state().payload).toEqual({ a: 'x' })
    type(control('a'), 'typed')
    control(name).name = 'b'
    await settle()
    expect(state().errors).toEqual({})
    expect(state().payload).toEqual({ a: 'typed', b: '' })
  })

  it('does not make attach throw, and `initial` is written once it is mended', async () => {
    const { control, state } = live('<input name="a"><input name="a.b">', { initial: { a: 'x' } })
    expect(state()).toMatchObject({ payload: { a: 'x' }, errors: { '': expect.stringContaining('a.b') } })
    control('a.b').remove()
    await settle()
    expect(control('a').value).toBe('x')
  })
})
