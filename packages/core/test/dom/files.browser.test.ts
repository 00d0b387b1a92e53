import { clearForm, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, it } from 'vitest'
import { chooseFiles, find, findAll, mount, mountPage, recordEvents, write } from '../mount'

const one = new File(['1'], 'one.txt')
const two = new File(['2'], 'two.txt')
const fileNames = (form: Element) =>
  findAll(form, 'input').map((input) => [...input.files!].map((f) => f.name))

function mountChosen(attributes = '') {
  const form = mount(`<input type="file" name="a" ${attributes}>`)
  chooseFiles(find(form, 'input'), one)
  return form
}

describe('writing files', () => {
  it('replaces the file, with events, and the browser submits it', () => {
    const form = mountChosen()
    const events = recordEvents(form)
    expect(writeForm(form, { a: two }).unmatched).toEqual([])
    expect(new FormData(form).get('a')).toHaveProperty('name', 'two.txt')
    expect(events).toEqual(['input a', 'change a'])
  })

  it.each(['a', 'a[]'])('puts several in a multiple named %s', (name) => {
    const { form } = write(`<input type="file" name="${name}" multiple>`, { a: [one, two] })
    expect(fileNames(form)).toEqual([['one.txt', 'two.txt']])
  })

  it('deals a list out over single inputs', () => {
    const { form } = write('<input type="file" name="a[]">'.repeat(2), { a: [one, two] })
    expect(fileNames(form)).toEqual([['one.txt'], ['two.txt']])
  })

  it('takes a FileList', () => {
    const { files } = find(mountChosen(), 'input')
    expect(fileNames(write('<input type="file" name="a" multiple>', { a: files }).form)).toEqual([
      ['one.txt'],
    ])
  })

  it.each([
    ['', null],
    ['multiple', null],
    ['multiple', []],
  ])('empties <input %s> with %j', (attributes, a) => {
    const form = mountChosen(attributes)
    writeForm(form, { a })
    expect(fileNames(form)).toEqual([[]])
  })

  it('empties with clearForm', () => {
    const form = mountChosen()
    clearForm(form)
    expect(readForm(form)).toStrictEqual({ a: null })
  })

  it('keeps the chosen file when given a string', () => {
    const form = mountChosen()
    expect(writeForm(form, { a: 'photo.png' }).unmatched).toEqual(['a'])
    expect(fileNames(form)).toEqual([['one.txt']])
  })

  it('does not touch an input that holds those files', () => {
    const form = mountChosen('multiple')
    const events = recordEvents(form)
    writeForm(form, readForm(form))
    expect(events).toEqual([])
  })

  it('carries a file into an iframe', () => {
    const { body } = find<HTMLIFrameElement>(mountPage('<iframe></iframe>'), 'iframe').contentDocument!
    body.innerHTML = '<input type="file" name="a">'
    writeForm(body, { a: one })
    expect(fileNames(body)).toEqual([['one.txt']])
  })
})
