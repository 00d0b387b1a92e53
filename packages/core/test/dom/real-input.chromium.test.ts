import { clearForm, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { userEvent } from 'vitest/browser'
import { find, mount, mountPage } from '../mount'

function nextSubmit(form: Element) {
  return new Promise<Event>((resolve) => {
    form.addEventListener('submit', (event) => {
      event.preventDefault()
      resolve(event)
    })
  })
}

describe('a real submit event, read after an await', () => {
  const markup = `
    <form id="f">
      <input name="a"><button name="do" value="save">Save</button>
      <button name="do" value="drop"><b>Drop</b></button>
    </form>
    <button name="do" value="outside" form="f">Outside</button>`

  it.each([
    ['b', 'drop'],
    ['[form]', 'outside'],
  ])('has the button that was clicked at %s', async (selector, value) => {
    const page = mountPage(markup)
    const submitted = nextSubmit(page)
    await userEvent.click(find(page, selector))
    expect(readForm(await submitted)).toStrictEqual({ a: '', do: value })
  })

  it('has the default button after Enter', async () => {
    const page = mountPage(markup)
    const submitted = nextSubmit(page)
    await userEvent.type(find(page, 'input'), 'Ada{Enter}')
    expect(readForm(await submitted)).toStrictEqual({ a: 'Ada', do: 'save' })
  })
})

describe('writing the payload back on every keystroke', () => {
  function mountEcho(markup: string) {
    const form = mount(markup)
    form.addEventListener('input', () => writeForm(form, readForm(form)))
    return form
  }

  it.each([
    ['type="number"', '1.0', 1],
    ['type="number"', '1.05', 1.05],
    ['type="number"', '007', 7],
    ['type="number"', '-1e3', -1000],
    ['data-type="number"', '007', 7],
    ['data-type="number"', '-1,50', -1.5],
    ['data-type="json"', '"a b"', 'a b'],
    ['type="email" multiple', 'p@example.com,q@example.com', ['p@example.com', 'q@example.com']],
  ])('does not disturb <input %s> while typing %s', async (attributes, text, a) => {
    const form = mountEcho(`<input name="a" ${attributes}>`)
    await userEvent.type(find(form, 'input'), text)
    expect(find(form, 'input').value).toBe(text)
    expect(readForm(form)).toStrictEqual({ a })
  })

  it('does not move the caret', async () => {
    const form = mountEcho('<input name="a">')
    await userEvent.type(find(form, 'input'), 'ad{ArrowLeft}bc')
    expect(readForm(form)).toStrictEqual({ a: 'abcd' })
  })

  it('does not undo a click', async () => {
    const form = mountEcho(`
      <input type="checkbox" name="a">
      <input type="radio" name="b" value="x" checked><input type="radio" name="b" value="y">`)
    await userEvent.click(find(form, '[name=a]'))
    await userEvent.click(find(form, '[value=y]'))
    expect(readForm(form)).toStrictEqual({ a: true, b: 'y' })
  })
})

describe('a half-typed number', () => {
  it('reads as null, and clearForm still wipes it', async () => {
    const form = mount('<input type="number" name="a">')
    await userEvent.type(find(form, 'input'), '1e')
    expect(readForm(form)).toStrictEqual({ a: null })
    clearForm(form)
    expect(find(form, 'input').validity.badInput).toBe(false)
  })
})
