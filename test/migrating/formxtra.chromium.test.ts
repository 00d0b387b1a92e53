// In a browser, because jsdom's FormData knows neither `_charset_` nor the direction of a control.
import { getFormValues, getValue, LineEnding, setFormValues } from '@theoryofnekomata/formxtra'
import { clearForm, parseEntries, readField, readForm, writeForm } from 'form-payload-kit'
import { describe, expect, test } from 'vitest'
import { chooseFiles, find, mount, mountPage, recordEvents } from '../../packages/core/test/mount'
import { expectBoth } from './expect-both'
import { recipe } from './page'

describe('formxtra', () => {
  const markup = `
    <input name="pen.nib" value="fine"><input name="ml" type="number" value="30">
    <input name="due" type="date" value="2031-02-03"><textarea name="text">a\nb</textarea>
    <input name="wrap" type="checkbox" checked><input name="rush" type="checkbox">
    <select name="inks" multiple><option selected>red<option selected>teal</select>`
  const order = {
    'pen.nib': 'fine',
    ml: '30',
    due: '2031-02-03',
    text: 'a\r\nb',
    wrap: 'on',
    inks: ['red', 'teal'],
  }
  const like = recipe('@theoryofnekomata/formxtra')

  test('parseEntries gives what the browser would send', () => {
    const form = mount(markup)
    expectBoth(getFormValues(form), parseEntries(new FormData(form), like), order)
  })

  test('our defaults are its typed options', () => {
    const form = mount(markup)
    const typed = { forceNumberValues: true, forceDateValues: true, booleanValuelessCheckbox: true }
    const expected = { ...order, ml: 30, due: new Date('2031-02-03'), text: 'a\nb', wrap: true, rush: false }
    const theirs = getFormValues(form, { ...typed, lineEndings: LineEnding.LF })
    expectBoth(theirs, readForm(form, { nested: false }), expected)
    const ml = find(form, '[name=ml]')
    expectBoth(getValue(ml, typed), readField(ml), 30)
  })

  test('the submitter and form="id" controls count', () => {
    const page = mountPage(
      '<form id="f"><button name="go" value="pay"></button></form><input form="f" name="a" value="b">',
    )
    const form = find<HTMLFormElement>(page, 'form')
    const submitter = find(page, 'button')
    expectBoth(getFormValues(form, { submitter }), readForm(form, { submitter }), { a: 'b', go: 'pay' })
  })

  test('_charset_ and dirname come through FormData', () => {
    const form = mount(
      '<input type="hidden" name="_charset_"><input name="q" dirname="q.dir" dir="rtl" value="x">',
    )
    const { _charset_, q } = getFormValues(form, { includeCharset: true, includeDirectionality: true })
    const theirs = { _charset_, q: String(q), [q.dirName]: q.dir }
    expectBoth(theirs, parseEntries(new FormData(form), like), { _charset_: 'UTF-8', q: 'x', 'q.dir': 'rtl' })
  })

  test('a file is a File, and map gives its name', () => {
    const form = mount('<input name="scan" type="file">')
    const scan = new File(['x'], 'scan.pdf')
    chooseFiles(find(form, 'input'), scan)
    expect(readField(form, 'scan')).toBe(getFormValues(form, { getFileObjects: true }).scan[0])
    const ours = readForm(form, { map: (value) => (value instanceof File ? value.name : value) })
    expectBoth(getFormValues(form), ours, { scan: 'scan.pdf' })
  })

  test('writeForm sets the same values, and also fires events', () => {
    const [theirs, ours] = [mount(markup), mount(markup)]
    const [silent, heard] = [recordEvents(theirs), recordEvents(ours)]
    const values = { 'pen.nib': 'broad', ml: 50, due: '2032-01-01', wrap: false, rush: true, inks: ['teal'] }
    setFormValues(theirs, values)
    writeForm(ours, values)
    const expected = { ...order, ...values, ml: '50', wrap: undefined, rush: 'on' }
    expectBoth(getFormValues(theirs), getFormValues(ours), expected)
    expect(silent).toEqual([])
    expect(heard).toContain('change ml')
  })

  test('a query string is written through parseEntries', () => {
    const [theirs, ours] = [mount(markup), mount(markup)]
    const query = 'pen.nib=stub&ml=5&rush=on'
    setFormValues(theirs, query)
    writeForm(ours, parseEntries(new URLSearchParams(query)))
    expectBoth(getFormValues(theirs), getFormValues(ours), {
      ...order,
      'pen.nib': 'stub',
      ml: '5',
      rush: 'on',
    })
  })

  test('clearForm empties every field, and null empties one', () => {
    const form = mount(markup)
    writeForm(form, { ml: null })
    expect(getFormValues(form)).toEqual({ ...order, ml: '' })
    clearForm(form)
    expect(getFormValues(form)).toEqual({ 'pen.nib': '', ml: '', due: '', text: '', inks: [] })
  })
})
