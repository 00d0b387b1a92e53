import { readForm, setValue } from 'form-payload-kit'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { find, mount, read } from '../mount'

function spyOnWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return warn
}

describe('a value that reads [object Object]', () => {
  it.each([
    ['owner', '<input type="radio" name="owner" value="[object Object]" checked>'],
    ['author', '<select name="author"><option value="[object Object]">Ada</option></select>'],
    ['record', '<input type="hidden" name="record" value="[object Object]">'],
  ])('warns once, naming %s', (name, markup) => {
    const warn = spyOnWarnings()
    const form = mount(markup)
    readForm(form)
    expect(readForm(form)).toStrictEqual({ [name]: '[object Object]' })
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(name))
  })

  it('does not warn when the object is associated', () => {
    const warn = spyOnWarnings()
    const form = mount('<input type="radio" name="editor" value="[object Object]" checked>')
    setValue(find(form, 'input'), { id: 1 })
    readForm(form)
    expect(warn).not.toHaveBeenCalled()
  })
})

describe('radios with one name', () => {
  const row = (name: string) => `
    <fieldset name="rows[]">
      <input type="radio" name="${name}" value="x"><input type="radio" name="${name}" value="y">
    </fieldset>`

  it('warn once when they are in several rows[] fieldsets', () => {
    const warn = spyOnWarnings()
    const form = mount(row('size').repeat(3))
    readForm(form)
    readForm(form)
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('size'))
  })

  it('do not warn within one row', () => {
    const warn = spyOnWarnings()
    read(row('colour') + row('shape'))
    expect(warn).not.toHaveBeenCalled()
  })
})
