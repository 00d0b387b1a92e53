import { describe, expect, it } from 'vitest'
import { find, findAll } from '../mount'
import { native } from '../validation/helpers'
import { live } from './live'
import { cancelLeaving, startLeaving } from './transitions'
import { settle, type } from './user'

describe('a control in an exit animation', () => {
  it('has left the payload, the checks and a native submit, until it stays after all', async () => {
    const { form, element, payload, sent } = native('<input name="a"><p><input name="b" required></p>')
    startLeaving(find(element, 'p'))
    await settle()
    expect(payload()).toEqual({ a: '' })
    await form.submit()
    expect(sent).toEqual([{ a: '' }])
    cancelLeaving(find(element, 'p'))
    await settle()
    expect(payload()).toEqual({ a: '', b: '' })
    expect(await form.submit()).toBe(false)
  })

  it('hands its kept value to the one that replaces it, and is no longer heard', async () => {
    const { control, add, element, payload } = live('<input name="a">', { keepRemoved: true })
    type(control('a'), 'typed')
    startLeaving(control('a'))
    add('<input name="a">')
    await settle()
    type(control('a'), 'ghost')
    expect(payload()).toEqual({ a: 'typed' })
    expect(findAll(element, 'input')[1]!.value).toBe('typed')
  })

  it('is given back to its form when the store lets go', async () => {
    const { control, detach } = live('<input name="a">')
    startLeaving(control('a'))
    await settle()
    detach()
    expect(control('a').hasAttribute('form')).toBe(false)
  })
})

describe('choices that are off the page', () => {
  const boxes = (...values: string[]) =>
    values.map((value) => `<input type="checkbox" name="sel" value="${value}">`).join('')

  it.each([
    [true, ['a', 'b']],
    [false, ['b']],
  ])('with keepRemoved: %s, give %j', async (keepRemoved, sel) => {
    const { element, payload } = live(boxes('a', 'b', 'c'), { keepRemoved })
    const [a, b] = findAll(element, 'input')
    a!.click()
    a!.remove()
    await settle()
    b!.click()
    expect(payload()).toEqual({ sel })
  })

  it('stay when they were never rendered', () => {
    const { control, state } = live(boxes('a', 'b'), { initial: { sel: ['x', 'b'] } })
    control('sel').click()
    expect(state().payload).toEqual({ sel: ['x', 'a', 'b'] })
    control('sel').click()
    expect(state().dirty).toBe(false)
  })

  it.each([[['a']], [['a', 'b']]])('stay when the boxes %j are reused', async (values) => {
    const { control, payload } = live(boxes(...values), { initial: { sel: [] } })
    control('sel').click()
    control('sel').value = 'z'
    await settle()
    expect(control('sel').checked).toBe(false)
    control('sel').click()
    expect(payload()).toEqual({ sel: ['a', 'z'] })
  })
})
