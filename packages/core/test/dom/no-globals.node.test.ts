import { clearForm, readField, readForm, setValue, writeForm } from 'form-payload-kit'
import { JSDOM } from 'jsdom'
import { afterEach, describe, expect, it, vi } from 'vitest'

function createForm(markup: string) {
  const { window } = new JSDOM(`<form>${markup}</form>`)
  return { window, form: window.document.forms[0]! }
}

describe('a jsdom form with no DOM globals set', () => {
  const markup = `
    <fieldset name="a"><input type="number" name="n" value="1"><input type="date" name="d"></fieldset>
    <select name="s" multiple><option>x</option></select><input type="checkbox" name="c" checked>
    <textarea name="t">x</textarea><input type="file" name="f"><button name="do" value="save"></button>`
  const payload = { a: { n: 1, d: null }, s: [], c: true, t: 'x', f: null }

  it('has none indeed', () => {
    const names = ['window', 'document', 'Element', 'HTMLInputElement', 'MutationObserver']
    expect(names.filter((name) => name in globalThis)).toEqual([])
  })

  it('is read, whole or by field', () => {
    const { form } = createForm(markup)
    expect(readForm(form)).toStrictEqual(payload)
    expect(readForm(form.ownerDocument.querySelectorAll('form'))).toStrictEqual(payload)
    expect(readField(form, 'a.n')).toBe(1)
    expect(readField(form.querySelector('input')!)).toBe(1)
  })

  it('is read from its submit event', () => {
    const { form } = createForm(markup)
    const payloads: unknown[] = []
    form.addEventListener('submit', (event) => {
      event.preventDefault()
      payloads.push(readForm(event))
    })
    form.querySelector('button')!.click()
    expect(payloads).toStrictEqual([{ ...payload, do: 'save' }])
  })

  it('is written and cleared', () => {
    const { form } = createForm(markup)
    const values = { a: { n: 2, d: new Date('2025-03-04') }, s: ['x'], c: false, t: 'y', f: null }
    expect(writeForm(form, values).unmatched).toEqual([])
    expect(readForm(form)).toStrictEqual(values)
    clearForm(form)
    expect(readForm(form)).toStrictEqual({ a: { n: null, d: null }, s: [], c: false, t: '', f: null })
  })

  it("gets events of its own window's kind", () => {
    const { window, form } = createForm(markup)
    const events: unknown[] = []
    for (const type of ['input', 'change']) {
      form.addEventListener(type, (event) => events.push([event.type, event instanceof window.Event]))
    }
    writeForm(form, { t: 'y' })
    expect(events).toEqual([
      ['input', true],
      ['change', true],
    ])
  })

  it('holds associated values', () => {
    const { form } = createForm('<input type="radio" name="a">')
    const user = { id: 1 }
    setValue(form.querySelector('input')!, user)
    writeForm(form, { a: { id: 1 } })
    expect(readField(form, 'a')).toBe(user)
  })

  it('reports a File as unmatched, since jsdom has no DataTransfer', () => {
    const { window, form } = createForm(markup)
    expect(writeForm(form, { f: new window.File(['x'], 'x.txt') }).unmatched).toEqual(['f'])
  })
})

describe('a production build', () => {
  afterEach(() => {
    vi.unstubAllEnvs()
    vi.restoreAllMocks()
  })

  it('does not warn', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    vi.resetModules()
    const warn = vi.spyOn(console, 'warn')
    const library = await import('form-payload-kit')
    library.readForm(createForm('<input type="hidden" name="a" value="[object Object]">').form)
    expect(warn).not.toHaveBeenCalled()
  })
})
