import { deleteValue, getValue, readForm, setValue, writeForm } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { find, findAll, mount, recordEvents } from '../mount'

const ada = { id: 1, name: 'Ada' }
const bob = { id: 2, name: 'Bob' }

/** Mounts the markup, and puts the values on its inputs or options in turn. */
function mountWith(markup: string, ...values: unknown[]) {
  const form = mount(markup)
  findAll(form, 'input, option').forEach((element, i) => setValue(element, values[i]))
  return form
}

const valueIn = (form: HTMLFormElement) => readForm<{ a: unknown }>(form).a

describe('setValue, getValue and deleteValue', () => {
  it('set, replace and remove a value, and leave the markup alone', () => {
    const form = mount('<input type="radio" name="a" value="x" checked>')
    const radio = find(form, 'input')
    const markup = form.innerHTML
    expect(getValue(radio)).toBeUndefined()

    setValue(radio, ada)
    expect(getValue(radio)).toBe(ada)
    expect(valueIn(form)).toBe(ada)
    expect(form.innerHTML).toBe(markup)

    setValue(radio, bob)
    expect(valueIn(form)).toBe(bob)

    deleteValue(radio)
    expect(getValue(radio)).toBeUndefined()
    expect(valueIn(form)).toBe('x')
  })
})

describe('reading an associated value', () => {
  describe.each([
    '<input type="radio" name="a" value="x" checked>',
    '<input type="radio" name="a" checked>',
    '<input type="checkbox" name="a" value="x" checked>',
    '<input type="checkbox" name="a" checked>',
    '<input type="hidden" name="a" value="x">',
    '<select name="a"><option value="x">X</option></select>',
    '<select name="a"><option value="">X</option></select>',
  ])('on %s', (markup) => {
    it('gives it back by identity, even when falsy or an array', () => {
      for (const value of [ada, [ada], 0, false, '', null])
        expect(valueIn(mountWith(markup, value))).toBe(value)
    })
  })

  it('gives it for the submitter', () => {
    const form = mount('<button name="a" value="x"></button>')
    const submitter = find<HTMLButtonElement>(form, 'button')
    setValue(submitter, ada)
    expect(readForm<{ a: unknown }>(form, { submitter }).a).toBe(ada)
  })

  it('gives null for an unticked box', () => {
    expect(valueIn(mountWith('<input type="checkbox" name="a">', ada))).toBeNull()
  })

  it.each([
    '<input type="checkbox" name="a" checked>'.repeat(4),
    '<input type="hidden" name="a[]">'.repeat(4),
    `<select name="a" multiple>${'<option selected></option>'.repeat(4)}</select>`,
  ])('keeps falsy values and arrays as items of %s', (markup) => {
    expect(valueIn(mountWith(markup, 0, null, '', [1, 2]))).toStrictEqual([0, null, '', [1, 2]])
  })

  it('does not convert or trim it', () => {
    const form = mountWith('<input type="hidden" name="a" data-type="number">', ' 7 ')
    expect(readForm(form, { trim: true })).toStrictEqual({ a: ' 7 ' })
  })

  it('never looks inside it', () => {
    const peek = vi.fn(() => '')
    const value = Object.defineProperty({ blank: '' }, 'secret', { get: peek, enumerable: true })
    const form = mountWith('<input type="radio" name="a" checked>', Object.freeze(value))
    expect(readForm<{ a: unknown }>(form, { empty: 'omit', indexes: 'compact' }).a === value).toBe(true)
    expect(peek).not.toHaveBeenCalled()
  })
})

describe.each([
  ['radios', '<input type="radio" name="a" value="x"><input type="radio" name="a" value="y">'],
  ['a select', '<select name="a"><option value="x">X</option><option value="y">Y</option></select>'],
])('writing an associated value to %s', (_, markup) => {
  it('finds it by identity before equality', () => {
    const twin = { ...ada }
    const form = mountWith(markup, ada, twin)
    writeForm(form, { a: ada })
    expect(writeForm(form, { a: twin }).unmatched).toEqual([])
    expect(valueIn(form)).toBe(twin)
  })

  it('finds it by a key name', () => {
    const form = mountWith(markup, ada, bob)
    writeForm(form, { a: { id: 2, name: 'Robert' } }, { by: 'id' })
    expect(valueIn(form)).toBe(bob)
  })

  it('finds it by a function', () => {
    const form = mountWith(markup, ada, bob)
    writeForm(form, { a: { name: 'BOB' } }, { by: (value) => (value as typeof bob).name.toLowerCase() })
    expect(valueIn(form)).toBe(bob)
  })

  it('does not match two values that both lack the key', () => {
    const form = mountWith(markup, ada, bob)
    expect(writeForm(form, { a: { name: 'Eve' } }, { by: 'uuid' }).unmatched).toEqual(['a'])
  })

  it('finds it by deep equality', () => {
    const values = [1, 2].map((day) => ({ tags: ['x'], since: new Date(2025, 0, day) }))
    const form = mountWith(markup, ...values)
    writeForm(form, { a: { since: new Date(2025, 0, 2), tags: ['x'] } })
    expect(valueIn(form)).toBe(values[1])
  })

  it('compares values that refer to themselves', () => {
    const loop = (id: number) => {
      const node = { self: {}, id }
      node.self = node
      return node
    }
    const second = loop(2)
    const form = mountWith(markup, loop(1), second)
    writeForm(form, { a: loop(2) })
    expect(valueIn(form)).toBe(second)
  })

  it('finds it through a proxy, as frameworks hand it over', () => {
    class User {
      id
      constructor(id: number) {
        this.id = id
      }
    }
    const user = new User(2)
    const shown = new Proxy(user, {})
    const form = mountWith(markup, new User(1), shown)
    writeForm(form, { a: new Proxy(user, {}) })
    expect(valueIn(form)).toBe(shown)
  })

  it('falls back to the value attribute', () => {
    const form = mountWith(markup, ada, bob)
    writeForm(form, { a: 'y' })
    expect(valueIn(form)).toBe(bob)
  })

  it('prefers an associated value to a value attribute', () => {
    const form = mountWith(markup, 'y', 'x')
    writeForm(form, { a: 'x' })
    expect(valueIn(form)).toBe('x')
  })

  it.each([[0], [false], [''], [null], [[1, 2]]])('chooses the one that holds %j', (value) => {
    const form = mountWith(markup, ada, value)
    writeForm(form, { a: ada })
    expect(writeForm(form, { a: value }).unmatched).toEqual([])
    expect(find(form, ':checked').value).toBe('y')
  })

  it('reports a stranger as one path', () => {
    const form = mountWith(markup, ada, bob)
    expect(writeForm(form, { a: { id: 3, name: 'Eve' } }).unmatched).toEqual(['a'])
  })

  it('touches nothing when an equal value is already chosen', () => {
    const form = mountWith(markup, ada, bob)
    writeForm(form, { a: bob })
    const events = recordEvents(form)
    writeForm(form, { a: { ...bob } })
    expect(events).toEqual([])
  })
})

describe('writing associated values to other controls', () => {
  it.each([
    '<input type="checkbox" name="a" checked><input type="checkbox" name="a">',
    '<select name="a" multiple><option selected></option><option></option></select>',
  ])('chooses just the listed ones in %s', (markup) => {
    const form = mountWith(markup, ada, bob)
    writeForm(form, { a: [{ id: 2 }] }, { by: 'id' })
    expect(valueIn(form)).toStrictEqual([bob])
  })

  it('ticks a lone box for its value, even a falsy one', () => {
    const form = mountWith('<input type="checkbox" name="a">', 0)
    writeForm(form, { a: 0 })
    expect(valueIn(form)).toBe(0)
  })

  it('replaces the value of a hidden input', () => {
    const form = mountWith('<input type="hidden" name="a">', ada)
    expect(writeForm(form, { a: bob }).unmatched).toEqual([])
    expect(valueIn(form)).toBe(bob)
  })
})
