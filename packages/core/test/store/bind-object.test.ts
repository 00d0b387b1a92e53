import { bindObject, setValue } from 'form-payload-kit'
import { describe, expect, it, onTestFinished } from 'vitest'
import { find, findAll, mount } from '../mount'
import { named, settle, type } from './user'

function bound(markup: string, object, options?) {
  const element = mount(markup)
  const binding = bindObject(element, object, options)
  onTestFinished(() => binding.destroy())
  const shown = () => findAll(element, 'input').map((input) => input.value)
  return { element, binding, shown, control: (name: string) => named(element, name) }
}

describe('at the start', () => {
  it('the object fills the form, and gains the fields that it lacks', () => {
    const object = { id: 1, to: { city: 'Oslo' } }
    const { shown } = bound('<input name="to.city" value="Bern"><input name="to.zip" value="3000">', object)
    expect(shown()).toEqual(['Oslo', '3000'])
    expect(object).toEqual({ id: 1, to: { city: 'Oslo', zip: '3000' } })
  })

  it('a value that its control cannot show stays as it is', () => {
    const object = { note: null, plan: 'retired', title: '' }
    const { control } = bound(
      '<input name="note"><select name="plan"><option>free</select><input name="title">',
      object,
    )
    type(control('title'), 'x')
    expect(object).toEqual({ note: null, plan: 'retired', title: 'x' })
  })
})

describe('an edit', () => {
  it('assigns its own path and nothing else', () => {
    const writes = []
    const spied = (target) =>
      new Proxy(target, {
        set: (_, key, value) => (writes.push(key), Reflect.set(target, key, value)),
        deleteProperty: (_, key) => (writes.push(key), Reflect.deleteProperty(target, key)),
      })
    const object = spied({ id: 1, note: '', to: spied({ city: '', zip: '' }) })
    const { control } = bound('<input name="note"><input name="to.city"><input name="to.zip">', object)
    type(control('to.city'), 'Oslo')
    expect(writes).toEqual(['city'])
    expect(object.to.city).toBe('Oslo')
  })

  it('does not undo changes to the object that are not yet announced', () => {
    const object = { id: 1, a: '', b: '' }
    const { control } = bound('<input name="a"><input name="b">', object)
    Object.assign(object, { id: 2, b: 'by script' })
    type(control('a'), 'typed')
    expect(object).toEqual({ id: 2, a: 'typed', b: 'by script' })
  })

  it('keeps the type that the object had, and obeys the options', () => {
    const object = { qty: 1, note: '' }
    const { control } = bound('<input name="qty"><input name="note">', object, { trim: true })
    type(control('qty'), '2')
    type(control('note'), ' x ')
    expect(object).toEqual({ qty: 2, note: 'x' })
  })

  it('is not disturbed when its own assignment comes back as an update', () => {
    const object = { price: 0, note: '' }
    const { control, binding, shown } = bound('<input name="price"><input name="note">', object, {
      trim: true,
    })
    type(control('price'), '1.0')
    type(control('note'), 'two ')
    binding.update()
    expect(shown()).toEqual(['1.0', 'two '])
    type(control('price'), '-')
    object.note = 'by script'
    binding.update()
    expect(control('price').value).toBe('-')
  })

  it('assigns an associated value whole, and never changes the one before', async () => {
    const users = [{ id: 1 }, { id: 2 }]
    const object = { owner: users[0] }
    const { element } = bound('<input name="owner" type="radio"><input name="owner" type="radio">', object)
    const radios = findAll(element, 'input')
    radios.forEach((radio, i) => setValue(radio, users[i]))
    await settle()
    expect(radios[0].checked).toBe(true)
    radios[1].click()
    expect(object.owner).toBe(users[1])
    expect(users).toEqual([{ id: 1 }, { id: 2 }])
  })

  it('reaches the object from a hidden input that a script sets', async () => {
    const object = { token: 'a' }
    const { control } = bound('<input name="token" type="hidden">', object)
    control('token').value = 'b'
    await settle()
    expect(object).toEqual({ token: 'b' })
  })

  it('is undone in the object by a reset', async () => {
    const object = { a: 'x' }
    const { element, control, binding } = bound('<input name="a">', object)
    type(control('a'), 'typed')
    binding.update()
    element.reset()
    await settle()
    expect([object.a, control('a').value]).toEqual(['x', 'x'])
  })
})

it("a reset keeps the app's own changes to the object", async () => {
  const object = { id: 1, a: 'x', b: 'y' }
  const { element, control, binding } = bound(
    '<input name="a"><input name="b"><input name="c" value="z">',
    object,
  )
  Object.assign(object, { id: 2, a: 'loaded' })
  binding.update()
  for (const name of ['a', 'b', 'c']) {
    type(control(name), 'typed')
    binding.update()
  }
  element.reset()
  await settle()
  expect(object).toEqual({ id: 2, a: 'loaded', b: 'y', c: 'z' })
})

it('unticking a box takes out a pick that the list had twice', () => {
  const object = { tags: ['a', 'a', 'off the page'] }
  const { control } = bound('<input name="tags[]" type="checkbox" value="a">', object)
  control('tags[]').click()
  expect(object.tags).toEqual(['off the page'])
})

describe('update', () => {
  it('shows what changed in the object, also inside a list', () => {
    const object = { to: { city: 'Oslo' }, tags: [] }
    const { control, binding } = bound(
      '<input name="to.city"><input name="tags" type="checkbox" value="a">',
      object,
    )
    object.to.city = 'Rome'
    object.tags.push('a')
    binding.update()
    expect([control('to.city').value, control('tags').checked]).toEqual(['Rome', true])
  })

  it('notices a change inside a list that an edit assigned', () => {
    const object = { tags: [] }
    const { control, binding } = bound('<input name="tags" type="checkbox" value="a">', object)
    control('tags').click()
    object.tags.pop()
    binding.update()
    expect(control('tags').checked).toBe(false)
  })

  it('moves to another object, which inherits nothing from the first', () => {
    const [first, second] = [{ id: 1, a: 'x', b: 'y' }, { a: 'z' }]
    const { control, binding, shown } = bound('<input name="a"><input name="b" value="default">', first)
    binding.update(second)
    expect(shown()).toEqual(['z', 'default'])
    type(control('a'), 'typed')
    expect([first, second]).toEqual([
      { id: 1, a: 'x', b: 'y' },
      { a: 'typed', b: 'default' },
    ])
  })
})

describe('as the page changes', () => {
  const row = (i: number) => `<input name="rows[${i}].x">`

  it('a control that appears takes its value from the object, or adds its own', async () => {
    const object = { a: 'x' }
    const { element, shown } = bound('', object)
    element.innerHTML = '<input name="a"><input name="b" value="default">'
    await settle()
    expect(shown()).toEqual(['x', 'default'])
    expect(object).toEqual({ a: 'x', b: 'default' })
  })

  it('a key stays when its control leaves, and fills it on return', async () => {
    const object = { a: 'x' }
    const { element, control, shown } = bound('<input name="a">', object)
    type(control('a'), 'typed')
    element.innerHTML = ''
    await settle()
    expect(object).toEqual({ a: 'typed' })
    element.innerHTML = '<input name="a">'
    await settle()
    expect(shown()).toEqual(['typed'])
  })

  describe.each(['before', 'after'])('with update() called %s the render', (when) => {
    async function render(binding, change) {
      if (when === 'before') binding.update()
      change()
      if (when === 'after') binding.update()
      await settle()
    }

    it('a row that appears is filled from the object', async () => {
      const object = { rows: [{ x: 'a' }] }
      const { element, binding, shown } = bound(row(0), object)
      object.rows.push({ x: 'b' })
      await render(binding, () => element.insertAdjacentHTML('beforeend', row(1)))
      expect(shown()).toEqual(['a', 'b'])
      expect(object).toEqual({ rows: [{ x: 'a' }, { x: 'b' }] })
    })

    it('a row that is removed does not come back', async () => {
      const object = { rows: [{ x: 'a' }, { x: 'b' }] }
      const { element, control, binding, shown } = bound(row(0) + row(1), object)
      object.rows.shift()
      await render(binding, () => {
        find(element, 'input').remove()
        control('rows[1].x').name = 'rows[0].x'
      })
      expect(shown()).toEqual(['b'])
      expect(object).toEqual({ rows: [{ x: 'b' }] })
    })

    it('the object wins when rows are renumbered', async () => {
      const [a, b] = [{ x: 'a' }, { x: 'b' }]
      const object = { rows: [a, b] }
      const { element, binding, shown } = bound(row(0) + row(1), object)
      const [first, second] = findAll(element, 'input')
      object.rows.reverse()
      await render(binding, () => {
        element.prepend(second)
        second.name = 'rows[0].x'
        first.name = 'rows[1].x'
      })
      expect(shown()).toEqual(['b', 'a'])
      type(first, 'typed')
      expect([a, b]).toEqual([{ x: 'typed' }, { x: 'b' }])
    })
  })
})

it('destroy ends both directions', async () => {
  const object = { a: 'x', b: 'y' }
  const { control, binding } = bound('<input name="a"><input name="b">', object)
  binding.destroy()
  type(control('a'), 'typed')
  object.b = 'later'
  binding.update()
  await settle()
  expect([object.a, control('b').value]).toEqual(['x', 'y'])
})
