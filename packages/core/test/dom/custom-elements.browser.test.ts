import { clearForm, createFormStore, readField, readForm, setValue, writeForm } from 'form-payload-kit'
import { describe, expect, it, onTestFinished } from 'vitest'
import { find, mount, mountPage, read, recordEvents, write } from '../mount'

class FormControl extends HTMLElement {
  static formAssociated = true
  internals = this.attachInternals()
}

class Rating extends FormControl {
  value: unknown = JSON.parse(this.getAttribute('start') ?? 'null')
}

class Switch extends FormControl {
  checked = this.hasAttribute('checked')
  value = this.getAttribute('value') ?? 'on'
}

/** Has no `value` property, so only the browser knows what it holds. */
class Sealed extends FormControl {
  connectedCallback() {
    this.internals.setFormValue(this.getAttribute('submits'))
  }
}

customElements.define('x-rating', Rating)
customElements.define('x-switch', Switch)
customElements.define('x-sealed', Sealed)
customElements.define(
  'x-plain',
  class extends HTMLElement {
    value = 'x'
  },
)

describe('reading a form-associated custom element', () => {
  it.each([
    ['<x-rating name="a" start="3"></x-rating>', { a: 3 }],
    ['<x-rating name="a" start="0"></x-rating>', { a: 0 }],
    ['<x-rating name="a" start="[1,2]"></x-rating>', { a: [1, 2] }],
    ['<x-rating name="a"></x-rating>', { a: null }],
    [`<x-rating name="a" start='"3"' data-type="number"></x-rating>`, { a: 3 }],
    ['<fieldset name="g"><x-rating name="a[]" start="3"></x-rating></fieldset>', { g: { a: [3] } }],
    ['<x-switch name="a" checked></x-switch>', { a: true }],
    ['<x-switch name="a"></x-switch>', { a: false }],
    ['<x-switch name="a" value="x" checked></x-switch>', { a: 'x' }],
    ['<x-switch name="a" value="x"></x-switch>', { a: null }],
    [
      '<x-switch name="a" value="x"></x-switch><x-switch name="a" value="y" checked></x-switch>',
      { a: ['y'] },
    ],
    ['<x-sealed name="a" submits="x"></x-sealed>', { a: 'x' }],
    ['<x-sealed name="a"></x-sealed>', { a: null }],
    ['<x-sealed name="a" submits="1" data-type="number"></x-sealed>', { a: 1 }],
    [
      '<x-sealed name="a" submits="x"></x-sealed><x-sealed name="a" submits="y"></x-sealed>',
      { a: ['x', 'y'] },
    ],
    ['<input name="a" value="x"><x-sealed name="a" submits="y"></x-sealed>', { a: ['x', 'y'] }],
    ['<x-rating name="a" start="3" disabled></x-rating>', {}],
    ['<fieldset disabled><x-rating name="a" start="3"></x-rating></fieldset>', {}],
    ['<x-plain name="a"></x-plain><x-undefined name="b"></x-undefined>', {}],
  ])('%s reads as %j', (markup, payload) => {
    expect(read(markup)).toStrictEqual(payload)
  })

  it('gives each row the value of its own element', () => {
    const row = (value: string) =>
      `<fieldset name="rows[]"><x-sealed name="a" submits="${value}"></x-sealed></fieldset>`
    expect(read(row('x') + row('y'))).toStrictEqual({ rows: [{ a: 'x' }, { a: 'y' }] })
  })

  it.each([
    '<x-sealed name="a" submits="x" disabled></x-sealed>',
    '<input type="checkbox" name="a">',
    '<button name="a" value="x"></button>',
    '<select name="a" multiple><option selected>p</option><option selected>q</option></select>',
  ])('finds its own entry after %s', (namesake) => {
    const markup = `${namesake}<fieldset name="g"><x-sealed name="a" submits="y"></x-sealed></fieldset>`
    expect(read(markup).g).toStrictEqual({ a: 'y' })
  })

  it('finds it under any root, and through form="id"', () => {
    const page = mountPage('<form id="f"></form><x-rating name="a" start="3" form="f"></x-rating>')
    expect(readForm(page)).toStrictEqual({ a: 3 })
    expect(readForm(find(page, 'form'))).toStrictEqual({ a: 3 })
    expect(readField(find(page, 'x-rating'))).toBe(3)
  })

  it('prefers an associated value', () => {
    const form = mount('<x-rating name="a" start="3"></x-rating><x-switch name="b" checked></x-switch>')
    setValue(find(form, 'x-rating'), { id: 1 })
    setValue(find(form, 'x-switch'), { id: 2 })
    expect(readForm(form)).toStrictEqual({ a: { id: 1 }, b: { id: 2 } })
  })

  it('sees an element that is defined after the first read', () => {
    const form = mount('<x-late name="a" start="3"></x-late>')
    expect(readForm(form)).toStrictEqual({})
    customElements.define('x-late', class extends Rating {})
    expect(readForm(form)).toStrictEqual({ a: 3 })
  })

  it('works inside a formdata listener, where the browser refuses a second FormData', () => {
    const form = mount('<input name="a" value="x"><x-sealed name="b" submits="y"></x-sealed>')
    const payloads: unknown[] = []
    form.addEventListener('formdata', () => payloads.push(readForm(form)))
    expect(new FormData(form).get('b')).toBe('y')
    expect(payloads).toMatchObject([{ a: 'x' }])
  })

  it('fires no formdata event when every control can be read directly', () => {
    const form = mount('<input name="a"><x-rating name="b"></x-rating>')
    const events: Event[] = []
    form.addEventListener('formdata', (event) => events.push(event))
    readForm(form)
    expect(events).toEqual([])
  })
})

describe('writing a form-associated custom element', () => {
  it.each([
    ['<x-rating name="a"></x-rating>', 4],
    ['<x-rating name="a"></x-rating>', [1, 2]],
    ['<x-rating name="a"></x-rating>', { from: 1, to: 2 }],
    ['<x-switch name="a"></x-switch>', true],
    ['<x-switch name="a" value="x"></x-switch>', 'x'],
    ['<x-switch name="a" value="x" checked></x-switch><x-switch name="a" value="y"></x-switch>', ['y']],
  ])('%s takes %j', (markup, a) => {
    const { payload, unmatched } = write(markup, { a })
    expect(payload).toStrictEqual({ a })
    expect(unmatched).toEqual([])
  })

  it('fires events only on a change', () => {
    const form = mount('<x-rating name="a" start="3"></x-rating><x-rating name="b" start="3"></x-rating>')
    const events = recordEvents(form)
    writeForm(form, { a: 3, b: 4 })
    expect(events).toEqual(['input b', 'change b'])
  })

  it('reports one that has no value property', () => {
    const { payload, unmatched } = write('<x-sealed name="a" submits="x"></x-sealed>', { a: 'y' })
    expect(payload).toStrictEqual({ a: 'x' })
    expect(unmatched).toEqual(['a'])
  })

  it('is cleared', () => {
    const form = mount('<x-rating name="a" start="3"></x-rating><x-switch name="b" checked></x-switch>')
    clearForm(form)
    expect(readForm(form)).toStrictEqual({ a: null, b: false })
  })
})

describe('a custom element that submits a FormData', () => {
  class Address extends FormControl {
    give(query: string) {
      const entries = new FormData()
      for (const [name, value] of new URLSearchParams(query)) entries.append(name, value)
      this.internals.setFormValue(entries)
      this.dispatchEvent(new Event('change', { bubbles: true }))
    }
  }
  customElements.define('x-address', Address)

  it.each(['name="to"', ''])('gives its entries under their own names, with %s', (name) => {
    const form = mount(`<input name="a" value="1"><x-address ${name}></x-address>`)
    const store = createFormStore()
    onTestFinished(store.attach(form))
    find<Address>(form, 'x-address').give('to.city=Oslo&zip=1')
    expect(readForm(form)).toEqual({ a: '1', to: { city: 'Oslo' }, zip: '1' })
    find<Address>(form, 'x-address').give('to.city=Bergen')
    expect([readForm(form), store.get('')]).toEqual(Array(2).fill({ a: '1', to: { city: 'Bergen' } }))
    expect(writeForm(form, { to: { city: 'Rome' } }).unmatched).toEqual(['to.city'])
  })
})
