import { parseField, parseForm } from '@jalik/form-parser'
import * as utils from 'form-data-utils'
import { getFormControlPayload, getFormPayload } from 'form-payload'
import { deleteValue, localeNumber, readField, readForm, setValue } from 'form-payload-kit'
import { describe, expect, test } from 'vitest'
import { chooseFiles, find, findAll, inputs, mount } from '../../packages/core/test/mount'
import { expectBoth } from './expect-both'
import { recipe } from './page'

describe('form-payload', () => {
  test('each control has the same typed value', () => {
    const form = mount(`
      <input name="boat" value="Tern"><textarea name="log">calm</textarea><output name="sum">9</output>
      <input name="crew" type="number" value="4"><input name="wind" type="range" value="30">
      <input name="cc" type="email" multiple value="a@x.test,b@x.test">
      <input name="day" type="date" value="2031-05-06"><input name="month" type="month" value="2031-05">
      <input name="week" type="week" value="2031-W02"><input name="at" type="datetime-local" value="2031-05-06T07:08">
      <input name="insured" type="checkbox" checked><input name="chart" type="file">
      <input name="rig" type="radio" value="sloop"><input name="rig" type="radio" value="ketch" checked>
      <select name="ports" multiple><option selected>Oban<option>Wick</select>`)
    const chart = new File(['x'], 'chart.png')
    chooseFiles(find(form, '[name=chart]'), chart)
    expectBoth(getFormPayload(form), readForm(form), {
      boat: 'Tern',
      log: 'calm',
      sum: '9',
      crew: 4,
      wind: 30,
      cc: ['a@x.test', 'b@x.test'],
      day: new Date('2031-05-06'),
      month: new Date('2031-05-01'),
      week: new Date('2031-01-06'),
      at: new Date(2031, 4, 6, 7, 8),
      insured: true,
      chart,
      rig: 'ketch',
      ports: ['Oban'],
    })
  })

  test('a[] checkboxes and named fieldsets give the same lists and objects', () => {
    const form = mount(`
      <input name="gear[]" type="checkbox" value="flare" checked><input name="gear[]" type="checkbox" value="oar">
      <fieldset name="skipper"><input name="first" value="Ida"></fieldset>
      <fieldset name="legs[]"><input name="to" value="Oban"></fieldset>
      <fieldset name="legs[]"><input name="to" value="Wick"></fieldset>`)
    const legs = [{ to: 'Oban' }, { to: 'Wick' }]
    expectBoth(getFormPayload(form), readForm(form), { gear: ['flare'], skipper: { first: 'Ida' }, legs })
  })

  test('readField reads one control or fieldset', () => {
    const form = mount('<fieldset name="hull"><input name="feet" type="number" value="28"></fieldset>')
    const [hull, feet] = findAll(form, '[name]')
    expectBoth(getFormControlPayload(feet), readField(feet), 28)
    expectBoth(getFormControlPayload(hull), readField(hull), { feet: 28 })
  })

  test('data-type gives a time as a Date, and a box with a value as a boolean', () => {
    const form = mount(`
      <input name="tide" type="time" value="06:45" data-type="date">
      <input name="paid" type="checkbox" value="card" checked data-type="boolean">`)
    expectBoth(getFormPayload(form), readForm(form), { tide: new Date('1970-01-01T06:45Z'), paid: true })
  })

  test('nested: false keeps a path and a [] in the key, and ignores fieldset names', () => {
    const form = mount(`<fieldset name="hull">${inputs('a.b', 'gear[]')}</fieldset>`)
    expect(Object.keys(readForm(form, { nested: false }))).toEqual(['a.b', 'gear[]'])
  })
})

describe('form-data-utils', () => {
  /** What each library reads from one submit event. */
  function submit(form: HTMLFormElement) {
    let results: [unknown, unknown] = [undefined, undefined]
    form.onsubmit = (event) => {
      event.preventDefault()
      results = [utils.dataFrom(event), readForm(event, recipe('form-data-utils'))]
    }
    form.requestSubmit(form.querySelector('button') ?? undefined)
    return results
  }

  test('an event gives the payload, with the pressed button and the same empties', () => {
    const form = mount(`
      <input name="pots" type="number" value="3"><input name="sown" type="date" value="2031-03-02">
      <input name="depth" type="number"><input name="shade" type="checkbox"><input name="photo" type="file">
      <input name="feed" type="checkbox" value="bone"><input name="feed" type="checkbox" value="kelp">
      <select name="bed"><option value=""></select><select name="pests" multiple><option>slug</select>
      <button name="action" value="plant"></button><button name="other" value="drop"></button>`)
    expectBoth(...submit(form), {
      pots: 3,
      sown: new Date('2031-03-02'),
      action: 'plant',
      depth: null,
      shade: false,
      photo: null,
      feed: [],
      bed: null,
      pests: [],
    })
  })

  test('setValue and deleteValue put objects on radios, checkboxes and options', () => {
    const form = mount(`
      <input name="a" type="radio" value="1" checked><input name="b" type="checkbox" value="2" checked>
      <select name="c"><option value="3"></select>`)
    const fern = { id: 1 }
    const holders = findAll(form, 'input,option')
    for (const set of [utils.setValue, setValue]) for (const holder of holders) set(holder, fern)
    expectBoth(...submit(form), { a: fern, b: fern, c: fern })
    for (const unset of [utils.deleteValue, deleteValue]) for (const holder of holders) unset(holder)
    expectBoth(...submit(form), { a: '1', b: '2', c: '3' })
  })

  test.each([0, false, '', null])('%j is a value only here', (value) => {
    const form = mount('<input name="a" type="radio" value="1" checked>')
    for (const set of [utils.setValue, setValue]) set(find(form, 'input'), value)
    expect(submit(form)).toEqual([{ a: '1' }, { a: value }])
  })
})

describe('@jalik/form-parser', () => {
  const like = recipe('@jalik/form-parser')

  test('data-type means the same', () => {
    const form = mount(`
      <input name="title" value=" Rye "><input name="note"><input name="baked" type="date" value="2031-01-02">
      <input name="grams" type="number" value="800"><input name="salt" data-type="number" value="1,5">
      <select name="sour" data-type="boolean"><option>yes</select>
      <input name="code" type="number" data-type="string" value="07">
      <input name="loaves" data-type="auto" value="12"><input name="pin" type="password" value=" 1 ">`)
    expectBoth(parseForm(form), readForm(form, like), {
      title: 'Rye',
      note: null,
      baked: '2031-01-02',
      grams: 800,
      salt: 1.5,
      sour: true,
      code: '07',
      loaves: 12,
      pin: ' 1 ',
    })
    const grams = find(form, '[name=grams]')
    expectBoth(parseField(grams), readField(grams, like), 800)
  })

  test('brackets, quoted numeric keys and gaps give the same shape', () => {
    const form = mount(inputs('oven[deck][heat]', "tins['10']", 'racks[2][tray]', 'seeds[]', 'seeds[]'))
    expectBoth(parseForm(form), readForm(form), {
      oven: { deck: { heat: 'a' } },
      tins: { 10: 'b' },
      racks: [undefined, undefined, { tray: 'c' }],
      seeds: ['d', 'e'],
    })
  })

  test('each parsing mode has its options', () => {
    const form = mount(
      '<input name="a" type="number" value="1"><input name="b" data-type="number" value="2">',
    )
    expectBoth(parseForm(form, { parsing: 'none' }), readForm(form, { coerce: false }), { a: '1', b: '2' })
    const byType = readForm(form, { coerce: false, types: { a: 'number' } })
    expectBoth(parseForm(form, { parsing: 'type' }), byType, { a: 1, b: '2' })
    const byDataType = readForm(form, { types: { a: 'string' } })
    expectBoth(parseForm(form, { parsing: 'data-type' }), byDataType, { a: '1', b: 2 })
  })

  test('a codec stands for parser', () => {
    const form = mount('<input name="flours" data-type="words" value="rye spelt">')
    const parse = (text: string) => text.split(' ')
    const ours = readForm(form, { codecs: { words: { parse } } })
    expectBoth(parseForm(form, { parser: parse }), ours, { flours: ['rye', 'spelt'] })
  })

  test('nameOf or map stands for filterFunction', () => {
    const form = mount(inputs('keep', 'drop'))
    const theirs = parseForm(form, {
      filterFunction: (field, value) => field.name !== 'drop' && value !== 'b',
    })
    expectBoth(theirs, readForm(form, { nameOf: ({ name }) => (name === 'drop' ? null : name) }), {
      keep: 'a',
    })
    expectBoth(theirs, readForm(form, { map: (value) => (value === 'b' ? undefined : value) }), { keep: 'a' })
  })

  test('localeNumber reads grouped digits', () => {
    const form = mount('<input name="kg" data-type="number" value="1 200,5">')
    expectBoth(parseForm(form), readForm(form, { types: { kg: localeNumber('fr') } }), { kg: 1200.5 })
  })
})
