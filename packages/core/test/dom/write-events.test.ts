import { readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { find, inputs, mount, recordEvents } from '../mount'

describe('events after a write', () => {
  it.each([
    ['<input name="a">', 'x'],
    ['<input type="hidden" name="a">', 'x'],
    ['<textarea name="a"></textarea>', 'x'],
    ['<input type="checkbox" name="a">', true],
    ['<input type="checkbox" name="a" checked>', false],
    ['<select name="a"><option>x</option><option>y</option></select>', 'y'],
    ['<select name="a" multiple><option>x</option><option>y</option></select>', ['x', 'y']],
  ])('are one bubbling input, then one change, for %s', (markup, a) => {
    const form = mount(markup + inputs('same'))
    const events = recordEvents(form)
    writeForm(form, { a, same: 'a' })
    expect(events).toEqual(['input a', 'change a'])
  })

  it('come from each box that changed, and no other', () => {
    const form = mount(`
      <input id="off" type="checkbox" name="a" value="x" checked>
      <input id="same" type="checkbox" name="a" value="y" checked>
      <input id="on" type="checkbox" name="a" value="z">`)
    const events = recordEvents(form)
    writeForm(form, { a: ['y', 'z'] })
    expect(events.sort()).toEqual(['change off', 'change on', 'input off', 'input on'])
  })

  // v-model and bind:group take the value of whichever radio fires.
  it.each([
    ['x', 'y'],
    ['y', 'x'],
  ])('come only from the new radio, going from %s to %s', (from, to) => {
    const form = mount(
      '<input id="x" type="radio" name="a" value="x"><input id="y" type="radio" name="a" value="y">',
    )
    find(form, `#${from}`).checked = true
    const events = recordEvents(form)
    writeForm(form, { a: to })
    expect(events).toEqual([`input ${to}`, `change ${to}`])
  })

  it('wait until every control is set', () => {
    const form = mount(inputs('a', 'b'))
    const seen: unknown[] = []
    form.addEventListener('input', () => seen.push(readForm(form)))
    writeForm(form, { a: 'x', b: 'y' })
    expect(seen).toEqual([
      { a: 'x', b: 'y' },
      { a: 'x', b: 'y' },
    ])
  })

  it('are left out with events: false', () => {
    const form = mount(inputs('a'))
    const events = recordEvents(form)
    writeForm(form, { a: 'x' }, { events: false })
    expect(readForm(form)).toStrictEqual({ a: 'x' })
    expect(events).toEqual([])
  })

  // React drops an input event when its own setter on the element has already seen the value.
  it.each([
    ['value', '<input name="a">', 'x'],
    ['checked', '<input type="checkbox" name="a">', true],
  ])("pass by a %s setter on the element itself, so that React's tracker notices", (property, markup, a) => {
    const form = mount(markup)
    const native = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, property)!
    const set = vi.fn(native.set)
    Object.defineProperties(find(form, 'input'), {
      [property]: { ...native, set },
      _valueTracker: { value: {} },
    })
    writeForm(form, { a })
    expect(readForm(form)).toStrictEqual({ a })
    expect(set).not.toHaveBeenCalled()
  })
})

describe('a control that already reads as the value', () => {
  it.each([
    ['<input type="number" name="a">', '1.0', 1],
    ['<input type="number" name="a">', '007', 7],
    ['<input type="number" name="a">', '007', '7'],
    ['<input name="a" data-type="number">', ' 1,5', 1.5],
    ['<input name="a" data-type="number">', '-', '-'],
    ['<input name="a" data-type="number">', ' ', null],
    ['<input name="a" data-type="boolean">', 'Yes', true],
    ['<input name="a" data-type="json">', '{ "x": 1 }', { x: 1 }],
    ['<input name="a" data-type="date">', '2025-03-04T00:00Z', new Date('2025-03-04')],
    ['<input name="a">', '12', 12],
    ['<input name="a">', '', null],
  ])('is not touched: %s holding %j, given %j', (markup, text, a) => {
    const form = mount(markup)
    const input = find(form, 'input')
    input.value = text
    const events = recordEvents(form)
    expect(writeForm(form, { a }).unmatched).toEqual([])
    expect(input.value).toBe(text)
    expect(events).toEqual([])
  })

  it('keeps the space that trim hides', () => {
    const form = mount('<input name="a" value="Ada ">')
    writeForm(form, { a: 'Ada' }, { trim: true })
    expect(find(form, 'input').value).toBe('Ada ')
  })

  it('keeps the second of two options that share a value', () => {
    const form = mount('<select name="a"><option>x</option><option selected>x</option></select>')
    writeForm(form, { a: 'x' })
    expect(find<HTMLSelectElement>(form, 'select').selectedIndex).toBe(1)
  })

  it('still follows its value attribute, as an unedited control does', () => {
    const form = mount('<input name="a" value="x">')
    writeForm(form, { a: 'x' })
    find(form, 'input').defaultValue = 'y'
    expect(readForm(form)).toStrictEqual({ a: 'y' })
  })
})
