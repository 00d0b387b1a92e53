import { clearForm, readField, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { find, mountPage, recordEvents } from '../mount'

const members =
  `elements reset length addEventListener dispatchEvent ownerDocument nodeType nodeName localName tagName
  parentNode parentElement children firstElementChild getAttribute hasAttribute querySelector querySelectorAll closest
  matches contains getRootNode isConnected id name type form target currentTarget submitter preventDefault composedPath
  disabled constructor jquery`.split(/\s+/)

describe.each(['name', 'id'])('a control whose %s shadows a form member', (attribute) => {
  it.each(members)('breaks nothing as %s', (member) => {
    const key = attribute === 'name' ? member : 'a'
    const page = mountPage(`
      <form id="f">
        <input ${attribute}="${member}" name="a" value="x"><fieldset name="g"><input name="b" value="y"></fieldset>
      </form>
      <input name="c" form="f">`)
    const form = find(page, 'form')
    const events = recordEvents(page)
    const payload = { [key]: 'x', g: { b: 'y' }, c: '' }

    expect(readForm(form)).toEqual(payload)
    expect(readForm([form])).toEqual(payload)
    expect(readForm(page)).toEqual(payload)
    expect(readForm(find(page, 'fieldset'))).toEqual(readForm([find(page, 'fieldset')]))
    expect(readField(form, key)).toBe('x')
    expect(readField(find(page, '[name=b]'))).toBe('y')

    expect(writeForm(form, { [key]: 'new' }).unmatched).toEqual([])
    expect(readField(form, key)).toBe('new')
    expect(events).toHaveLength(2)

    clearForm(form)
    // Firefox submits the form even for a scripted event, unless that is cancelled.
    const submit = new SubmitEvent('submit', { cancelable: true })
    submit.preventDefault()
    EventTarget.prototype.dispatchEvent.call(form, submit)
    expect(readForm(submit)).toEqual({ [key]: '', g: { b: '' }, c: '' })
  })
})
