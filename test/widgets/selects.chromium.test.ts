import './global-jquery'
import '@selectize/selectize'
import '@selectize/selectize/dist/css/selectize.css'
import 'chosen-js'
import 'chosen-js/chosen.css'
import 'tom-select/dist/css/tom-select.css'
import { clearForm, createFormStore, readForm, writeForm } from 'form-payload-kit'
import { autoNumeric, chosen, selectize, tomSelect } from 'form-payload-kit/adapters'
import $ from 'jquery'
import TomSelect from 'tom-select'
import { describe, expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { find, findAll, mount } from '../../packages/core/test/mount'
import { settle } from '../../packages/core/test/store/user'

const adapters = [tomSelect, selectize, chosen, autoNumeric]
const options =
  '<option value=""></option><option value="1" selected>Ash</option><option value="2">Birch</option><option value="3">Cedar</option>'
const single = `<select name="tree">${options}</select>`
const multiple = `<select name="tree" multiple>${options}</select>`

const widgets = [
  {
    name: 'Tom Select',
    setUp: (element, settings = {}) => new TomSelect(element, { refreshThrottle: 0, ...settings }),
    destroy: (element) => element.tomselect.destroy(),
    offer: (element) => element.tomselect.addOption({ value: '4', text: 'Elm' }),
    control: '.ts-control',
    item: '.ts-control .item',
    option: '.ts-dropdown .option',
  },
  {
    name: 'Selectize',
    setUp: (element, settings = {}) => $(element).selectize({ refreshThrottle: 0, ...settings }),
    destroy: (element) => element.selectize.destroy(),
    offer: (element) => element.selectize.addOption({ value: '4', text: 'Elm' }),
    control: '.selectize-input',
    item: '.selectize-input .item',
    option: '.selectize-dropdown .option',
  },
  {
    name: 'Chosen',
    setUp: (element) => $(element).chosen({ width: '300px' }),
    destroy: (element) => $(element).chosen('destroy'),
    offer: (element) => $(element).append('<option value="4">Elm</option>').trigger('chosen:updated'),
    control: '.chosen-container',
    item: '.chosen-single:not(.chosen-default) > span, .search-choice > span',
    option: '.chosen-results li',
  },
]

function open(widget, markup: string, { initial = undefined as any, late = false, settings = {} } = {}) {
  const element = mount(`<button type="reset">Reset</button>${markup}`)
  const control = find(element, '[name]')
  const changes: unknown[] = []
  const form = createFormStore<any>({ adapters, initial, onChange: ({ value }) => changes.push(value) })
  if (!late) widget.setUp(control, settings)
  const detach = form.attach(element)
  onTestFinished(detach)
  if (late) widget.setUp(control, settings)
  const focus = () => userEvent.click(find(element, widget.control))
  return {
    element,
    control,
    form,
    changes,
    detach,
    focus,
    shown: () => findAll(element, widget.item).map((item) => item.firstChild!.textContent),
    posted: () => new FormData(element).getAll(control.name),
    async pick(label: string) {
      await focus()
      const option = () => findAll(element, widget.option).find((item) => item.textContent === label)
      await expect.poll(option).toBeDefined()
      await userEvent.click(option()!)
    },
  }
}

describe.each(widgets)('$name', (widget) => {
  test('a write shows in a single select, and a value without an option is unmatched', () => {
    const { element, shown, posted } = open(widget, single)
    expect(writeForm(element, { tree: 2 }, { adapters, events: false }).unmatched).toEqual([])
    expect(writeForm(element, { tree: 9 }, { adapters }).unmatched).toEqual(['tree'])
    expect([shown(), posted(), readForm(element, { adapters })]).toEqual([['Birch'], ['2'], { tree: '2' }])
    clearForm(element, { adapters })
    expect([shown(), readForm(element, { adapters })]).toEqual([[], { tree: null }])
  })

  test.each(['tree', 'tree[]'])('a write shows in a multiple select named %s', (name) => {
    const { element, shown, posted } = open(
      widget,
      multiple.replace('tree', name).replace('multiple', 'multiple data-type="number"'),
    )
    expect(writeForm(element, { tree: [2, 3, 9] }, { adapters }).unmatched).toEqual(['tree'])
    expect([shown(), posted()]).toEqual([
      ['Birch', 'Cedar'],
      ['2', '3'],
    ])
    expect(readForm(element, { adapters })).toEqual({ tree: [2, 3] })
    clearForm(element, { adapters })
    expect([shown(), readForm(element, { adapters })]).toEqual([[], { tree: [] }])
  })

  test.each([false, true])(
    'a store follows a click, and shows what is set (set up late: %s)',
    async (late) => {
      const { form, changes, pick, shown } = open(widget, single, { initial: { tree: 2 }, late })
      await settle()
      expect([shown(), form.getState().dirty]).toEqual([['Birch'], false])
      await pick('Cedar')
      expect([form.get('tree'), changes]).toEqual([3, [3]])
      form.set('tree', 1)
      expect(shown()).toEqual(['Ash'])
    },
  )

  test('a store follows keys that add and remove choices', async () => {
    const { form, focus, element } = open(widget, multiple)
    await focus()
    await userEvent.keyboard('{Backspace}')
    expect(form.get('tree')).toEqual([])
    await userEvent.keyboard('Ced')
    await expect
      .poll(() => findAll(element, widget.option).map((item) => item.textContent))
      .toEqual(['Cedar'])
    await userEvent.keyboard('{Enter}')
    expect(form.get('tree')).toEqual(['3'])
  })

  test.each([
    ['the markup', single, undefined, 'Ash', '1'],
    ['the baseline', single, { tree: '2' }, 'Birch', '2'],
    ['the baseline of a list', multiple, { tree: ['2'] }, 'Birch', '2'],
  ])('a reset returns to %s, edited or not', async (_, markup, initial, label, value) => {
    const { element, form, pick, shown, posted } = open(widget, markup, { initial })
    await pick('Cedar')
    for (const reset of [() => userEvent.click(find(element, 'button')), () => element.reset()]) {
      await reset()
      await settle()
      expect([shown(), posted(), form.getState().dirty]).toEqual([[label], [value], false])
    }
  })

  test('a value waits for an option that loads later', async () => {
    const { control, form, shown, changes } = open(widget, single, { initial: { tree: '4' } })
    await settle()
    expect([shown(), form.get('tree')]).toEqual([[], '4'])
    widget.offer(control)
    await settle()
    expect([shown(), form.get('tree'), changes]).toEqual([['Elm'], '4', []])
  })

  test('a store goes on after the widget is destroyed', () => {
    const { control, form } = open(widget, single)
    widget.destroy(control)
    form.set('tree', '3')
    expect(control.value).toBe('3')
  })
})

test.each(widgets.slice(0, 2))(
  '$name on an input holds delimited text, and creates items',
  async (widget) => {
    const { element, form, focus, shown } = open(widget, '<input name="tags" value="a">', {
      settings: { create: true },
    })
    form.set('tags', 'x,y')
    expect(writeForm(element, { tags: [{ id: 1 }] }, { adapters }).unmatched).toEqual(['tags'])
    expect(shown()).toEqual(['x', 'y'])
    await focus()
    await userEvent.keyboard('z,')
    await expect.poll(() => form.get('tags')).toBe('x,y,z')
  },
)
