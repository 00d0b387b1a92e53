import { createFormStore } from 'form-payload-kit'
import { FormPayloadPlugin, useFormPayload } from 'form-payload-kit/vue'
import { describe, expect, it, vi } from 'vitest'
import { computed, nextTick, onMounted, reactive, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { find, findAll } from '../../core/test/mount'
import { pick, settle, type } from '../../core/test/store/user'
import { render, renderTemplate } from './render'

const template = '<form v-form-payload="target"><input name="a.b"></form>'

describe('v-form-payload with a store', () => {
  it('attaches until the form is unmounted, and keeps the state', async () => {
    const target = createFormStore()
    const { control, unmount } = renderTemplate(template, () => ({ target }))
    const input = control('a.b')
    type(input, 'x')
    unmount()
    type(input, 'later')
    await settle()
    expect(target.getState().payload).toEqual({ a: { b: 'x' } })
  })

  it('moves to another store, which shows its own record', async () => {
    const [first, second] = ['x', 'y'].map((b) => createFormStore({ initial: { a: { b } } }))
    const target = shallowRef(first)
    const { control } = renderTemplate(template, () => ({ target }))
    target.value = second
    await settle()
    expect(control('a.b').value).toBe('y')
    type(control('a.b'), 'typed')
    expect([first.get('a.b'), second.get('a.b')]).toEqual(['x', 'typed'])
  })

  it('recognises a store inside reactive state', () => {
    const form = createFormStore()
    const { control } = renderTemplate(template, () => ({ target: ref(form) }))
    type(control('a.b'), 'x')
    expect(form.get('a.b')).toBe('x')
  })

  it('attaches again when `v-if` renders the form anew', async () => {
    const open = ref(true)
    const { control } = renderTemplate(
      '<form v-if="open" v-form-payload="form"><input name="a"></form>',
      () => ({
        ...useFormPayload({ keepRemoved: true }),
        open,
      }),
    )
    type(control('a'), 'typed')
    for (const value of [false, true]) {
      open.value = value
      await settle()
    }
    expect(control('a').value).toBe('typed')
  })
})

describe('v-form-payload with a reactive object', () => {
  it.each([
    ['reactive()', (object) => reactive(object)],
    ['ref()', (object) => ref(object)],
  ])('binds %s both ways', async (_, wrap) => {
    const target = wrap({ id: 1, a: { b: 'x' } })
    const object = target.value ?? target
    const { control } = renderTemplate(template, () => ({ target }))
    expect(control('a.b').value).toBe('x')
    type(control('a.b'), 'typed')
    expect(object).toEqual({ id: 1, a: { b: 'typed' } })
    object.a.b = 'assigned'
    await settle()
    expect(control('a.b').value).toBe('assigned')
  })

  it('waits for a record, and follows when it is replaced', async () => {
    const target = ref(null)
    const { control } = renderTemplate(template, () => ({ target }))
    const records = [{ a: { b: 'x' } }, { a: { b: 'y' } }]
    for (const record of records) {
      target.value = record
      await settle()
      expect(control('a.b').value).toBe(record.a.b)
    }
    type(control('a.b'), 'typed')
    expect(records).toEqual([{ a: { b: 'x' } }, { a: { b: 'typed' } }])
  })

  it('does not carry one record into the next across a `null`', async () => {
    const target = ref({ a: { b: 'x' } })
    const { control } = renderTemplate(template, () => ({ target }))
    for (const record of [null, { a: { b: 'y' } }]) {
      target.value = record
      await settle()
    }
    expect([target.value.a.b, control('a.b').value]).toEqual(['y', 'y'])
  })

  it('lets the object win when `v-for` renumbers rows', async () => {
    const order = reactive({ items: ['s', 'l', 's'].map((size, id) => ({ id, title: `t${id}`, size })) })
    const { page } = renderTemplate(
      `<form v-form-payload="order">
        <fieldset v-for="(item, i) in order.items" :key="item.id" :name="'items[' + i + ']'">
          <input name="title" type="text"><select name="size"><option>s</option><option>l</option></select>
        </fieldset>
      </form>`,
      () => ({ order }),
    )
    order.items.shift()
    order.items.reverse()
    order.items.push({ id: 3, title: 't3', size: 'l' })
    await settle()
    const expected = ['t2', 's', 't1', 'l', 't3', 'l']
    expect(findAll(page, 'input, select').map((control) => control.value)).toEqual(expected)
    expect(order.items.flatMap((item) => [item.title, item.size])).toEqual(expected)
  })

  describe('after a keystroke', () => {
    const pair = '<form v-form-payload="target"><input name="a.b"><input name="c.b"></form>'

    async function typeInto(target) {
      const { control } = renderTemplate(pair, () => ({ target }))
      await settle()
      type(control('a.b'), 'typed')
      await settle()
      return [control('a.b').value, control('c.b').value]
    }

    describe.each(['sync', 'pre', 'post'] as const)('and a %s watcher of the app', (flush) => {
      it.each([
        ['changes the text', (target) => (target.a.b = target.a.b.toUpperCase()), ['TYPED', 'y']],
        ['refuses the text', (target) => (target.a.b = 'x'), ['x', 'y']],
        ['changes another key', (target) => (target.c.b = 'other'), ['typed', 'other']],
        ['replaces a branch', (target) => (target.c = { b: 'new' }), ['typed', 'new']],
      ])('%s, the form shows that', async (_, answer, shown) => {
        const target = reactive({ a: { b: 'x' }, c: { b: 'y' } })
        watch(
          () => target.a.b,
          () => answer(target),
          { flush },
        )
        expect(await typeInto(target)).toEqual(shown)
        expect([target.a.b, target.c.b]).toEqual(shown)
      })
    })

    it('shows it in both places of one object', async () => {
      const twin = { b: 'x' }
      expect(await typeInto(reactive({ a: twin, c: twin }))).toEqual(['typed', 'typed'])
    })

    it('shows a value that is computed from it', async () => {
      const a = reactive({ b: 'x' })
      expect(await typeInto(reactive({ a, c: { b: computed(() => `${a.b}!`) } }))).toEqual([
        'typed',
        'typed!',
      ])
    })

    it('leaves the far end of a large object unread, and still follows it', async () => {
      const read = vi.fn(() => 1)
      const rows = Array.from({ length: 500 }, () => ({ text: '' }))
      const last = Object.defineProperty({ b: 'y' }, 'spy', { get: read, enumerable: true })
      const target = reactive({ a: { b: 'x' }, rows, c: last })
      const { control } = renderTemplate(pair, () => ({ target }))
      await settle()
      read.mockClear()
      type(control('a.b'), 'typed')
      await settle()
      expect(read).not.toHaveBeenCalled()
      target.c.b = 'later'
      await settle()
      expect([control('a.b').value, control('c.b').value]).toEqual(['typed', 'later'])
    })
  })

  it('shows what a setter kept once the user leaves, and lets them type until then', async () => {
    const text = ref('')
    const b = computed({ get: () => text.value, set: (typed) => (text.value = typed.trim()) })
    const { control } = renderTemplate(template, () => ({ target: reactive({ a: { b } }) }))
    control('a.b').focus()
    for (const typed of ['x', 'x ']) {
      type(control('a.b'), typed)
      await settle()
      expect(control('a.b').value).toBe(typed)
    }
    control('a.b').blur()
    await settle()
    expect([control('a.b').value, text.value]).toEqual(['x', 'x'])
  })

  describe('and a reset', () => {
    async function resetAfter(...changes: ((order) => unknown)[]) {
      const order = reactive({
        tags: ['a'],
        note: 'n',
        open: true,
        rows: ['a', 'b', 'c'].map((s, id) => ({ id, s })),
      })
      const { page, control } = renderTemplate(
        `<form v-form-payload="order">
          <input v-for="tag in ['a', 'b']" type="checkbox" name="tags" :value="tag">
          <input v-if="order.open" name="note">
          <input v-for="(row, i) in order.rows" :key="row.id" :name="'rows[' + i + '].s'">
        </form>`,
        () => ({ order }),
      )
      findAll(page, '[name=tags]')[1].click()
      for (const name of ['note', 'rows[0].s', 'rows[1].s']) type(control(name), `typed in ${name}`)
      await settle()
      for (const change of changes) {
        change(order)
        await settle()
      }
      find<HTMLFormElement>(page, 'form').reset()
      await settle()
      return [order.tags.join(), order.note, order.rows.map(({ s }) => s).join('')]
    }
    const toggle = (order) => (order.open = !order.open)

    it.each([
      ['shift', (order) => order.rows.shift(), 'bc'],
      ['unshift', (order) => order.rows.unshift({ id: 3, s: 'd' }), 'dabc'],
      ['reverse', (order) => order.rows.reverse(), 'cba'],
    ])('undoes the edits in rows that `%s` has moved', async (_, move, rows) => {
      expect(await resetAfter(move)).toEqual(['a', 'n', rows])
    })

    it('undoes the edit of a control that left and returned', async () => {
      expect(await resetAfter(toggle, toggle)).toEqual(['a', 'n', 'abc'])
    })

    it('keeps what the app gave a field while its control was away', async () => {
      expect(await resetAfter(toggle, (order) => (order.note = 'given'), toggle)).toEqual([
        'a',
        'given',
        'abc',
      ])
    })
  })

  it('lets go on unmount', async () => {
    const target = reactive({ a: { b: 'x' } })
    const { control, unmount } = renderTemplate(template, () => ({ target }))
    const input = control('a.b')
    unmount()
    target.a.b = 'later'
    await settle()
    expect(input.value).toBe('x')
  })
})

describe('v-form-payload with a function', () => {
  it('gives it the first payload and each new one', () => {
    const target = vi.fn()
    const { control } = renderTemplate(template, () => ({ target }))
    type(control('a.b'), 'x')
    expect(target.mock.calls).toEqual([[{ a: { b: '' } }], [{ a: { b: 'x' } }]])
  })

  it('takes an inline function, which is new on every render', async () => {
    const last = ref()
    const { page, control } = renderTemplate(
      '<form v-form-payload="(payload) => (last = payload)"><input name="a">{{ last?.a }}</form>',
      () => ({ last }),
    )
    type(control('a'), 'x')
    await settle()
    expect(page.textContent).toBe('x')
  })
})

describe('the .trim modifier', () => {
  const trimmed = '<form v-form-payload.trim="target"><input name="a"></form>'

  it('trims for an object, and leaves the text as typed', async () => {
    const target = reactive({ a: '' })
    const { control } = renderTemplate(trimmed, () => ({ target }))
    type(control('a'), ' x ')
    await settle()
    expect([target.a, control('a').value]).toEqual(['x', ' x '])
  })

  it('trims for a function', () => {
    const target = vi.fn()
    const { control } = renderTemplate(trimmed, () => ({ target }))
    type(control('a'), ' x ')
    expect(target).toHaveBeenLastCalledWith({ a: 'x' })
  })
})

describe('the root option', () => {
  it('is attached by the time the component is mounted', () => {
    const seen = vi.fn()
    renderTemplate('<form ref="element"><input name="a" value="x"></form>', () => {
      const { payload } = useFormPayload({ root: useTemplateRef('element') })
      onMounted(() => seen(payload.value.a))
      return {}
    })
    expect(seen.mock.calls).toEqual([['x']])
  })

  it('follows the ref as the form comes and goes', async () => {
    const open = ref(false)
    const { api, control, unmount } = renderTemplate(
      '<form v-if="open" ref="root"><input name="a"></form>',
      () => {
        const root = ref()
        return { ...useFormPayload({ root, initial: { a: 'x' } }), root, open }
      },
    )
    open.value = true
    await settle()
    const input = control('a')
    expect(input.value).toBe('x')
    type(input, 'typed')
    unmount()
    type(input, 'later')
    await settle()
    expect(api.form.get('a')).toBe('typed')
  })

  it('takes the ref of a component whose root is the form', async () => {
    const { control } = renderTemplate(
      '<Card ref="root"><input name="a"></Card>',
      () => {
        const root = ref()
        return { ...useFormPayload({ root, initial: { a: 'x' } }), root }
      },
      { Card: { template: '<form><slot /></form>' } },
    )
    await nextTick()
    expect(control('a').value).toBe('x')
  })
})

it('keeps the refs of a shared store live while any component uses them', async () => {
  const form = createFormStore()
  const shown = ref([1, 2])
  const { page } = renderTemplate('<Status v-for="key in shown" :key />', () => ({ shown }), {
    Status: { template: '<p>{{ errors.a }} {{ payload.a }}</p>', setup: () => useFormPayload(form) },
  })
  for (const [keys, text] of [
    [[2], 'first'],
    [[], 'unseen'],
    [[3], 'last'],
  ] as [number[], string][]) {
    shown.value = keys
    await settle()
    form.set('a', text)
    form.setErrors({ a: 'Taken.' })
    await settle()
    expect(page.textContent).toBe(keys.length ? `Taken. ${text}` : '')
  }
})

it('FormPayloadPlugin registers both directives', async () => {
  const { form } = useFormPayload()
  render(
    {
      template: '<form v-form-payload="form"><input name="a" type="radio" checked v-form-value="0"></form>',
      setup: () => ({ form }),
    },
    { plugins: [FormPayloadPlugin] },
  )
  expect(form.getState()).toMatchObject({ payload: { a: 0 }, dirty: false })
})

describe('a v-model inside the form', () => {
  function renderModels() {
    const model = reactive({ text: '', size: 's', tags: [] })
    const rendered = renderTemplate(
      `<form v-form-payload="form">
        <input name="text" v-model="model.text">
        <select name="size" v-model="model.size"><option>s</option><option>l</option></select>
        <input name="tags[]" type="checkbox" value="a" v-model="model.tags">
        {{ payload }}
      </form>`,
      () => ({ ...useFormPayload(), model }),
    )
    return { ...rendered, model }
  }
  const edited = { text: 'x', size: 'l', tags: ['a'] }

  it('gets the edits', async () => {
    const { api, control, model } = renderModels()
    type(control('text'), 'x')
    pick(control('size'), 1)
    control('tags[]').click()
    await settle()
    expect([model, api.payload.value]).toEqual([edited, edited])
  })

  it('survives a render between `input` and `change`', async () => {
    const { page, api, model } = renderModels()
    await settle()
    const select = find<HTMLSelectElement>(page, 'select')
    select.value = 'l'
    select.dispatchEvent(new Event('input', { bubbles: true }))
    await nextTick()
    select.dispatchEvent(new Event('change', { bubbles: true }))
    await settle()
    expect([model.size, api.form.get('size')]).toEqual(['l', 'l'])
  })

  it('gets what the store writes', async () => {
    const { api, model } = renderModels()
    api.form.write(edited)
    await settle()
    expect([model, api.payload.value]).toEqual([edited, edited])
  })
})
