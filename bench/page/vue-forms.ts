import * as formisch from '@formisch/vue'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import * as v from 'valibot'
import * as vee from 'vee-validate'
import { createApp, defineComponent, h, nextTick, withDirectives, type VNode } from 'vue'
import { ROW_KEYS, type LiveForm, type Render, type Values } from './live-form.ts'

type Setup = (fields: Values, rows: Values[]) => [Omit<LiveForm, 'flush' | 'unmount'>, () => VNode]

function inVue(setup: Setup): Render {
  return (target, fields, rows) => {
    let api!: ReturnType<Setup>[0]
    const app = createApp({ setup: () => ([api] = setup(fields, rows))[1] })
    app.mount(target)
    return { ...api, flush: nextTick, unmount: () => app.unmount() }
  }
}

// Each library is used as its manual says, with the render functions that its templates compile to.
const Text = defineComponent({ props: ['read'], setup: (props) => () => h('p', String(props.read())) })
const textOf = (event: Event): string => (event.target as HTMLInputElement).value

function ours(shows: 'dirty' | 'field' | 'payload'): Render {
  return inVue((fields, items) => {
    const { form, rows, dirty, field, payload } = useFormPayload<Record<string, unknown>>({
      initial: { ...fields, items },
    })
    const read = {
      dirty: () => dirty.value,
      field: () => field('f500').value,
      payload: () => payload.value.f500,
    }[shows]
    const render = (): VNode =>
      h('form', [
        h(
          'div',
          Object.keys(fields).map((name) => h('input', { name })),
        ),
        h(
          'div',
          rows('items').map((row) =>
            h(
              'div',
              { key: row.key },
              ROW_KEYS.map((key) => h('input', { name: `${row.name}.${key}` })),
            ),
          ),
        ),
        h(Text, { read }),
      ])
    return [
      {
        valueOf: (name) => form.get(name),
        removeFirstRow: () => form.remove('items', 0),
        rowCount: () => form.rows('items').length,
      },
      () => withDirectives(render(), [[vFormPayload, form]]),
    ]
  })
}

const FormischInput = defineComponent({
  props: ['form', 'path'],
  setup(props) {
    const field = formisch.useField(props.form, () => ({ path: props.path }))
    return () =>
      h('input', {
        ...field.props,
        value: field.input,
        onInput: (event: Event) => (field.input = textOf(event)),
      })
  },
})

const inFormisch = inVue((fields, items) => {
  const strings = (keys: string[]): v.ObjectEntries =>
    Object.fromEntries(keys.map((key) => [key, v.string()]))
  const schema = v.object({ ...strings(Object.keys(fields)), items: v.array(v.object(strings(ROW_KEYS))) })
  const form = formisch.useForm({ schema, initialInput: { ...fields, items } })
  const list = formisch.useFieldArray(form, { path: ['items'] })
  const inputs = Object.keys(fields).map((name) => ({ form, path: [name] }))
  return [
    {
      valueOf: (name) => formisch.getInput(form, { path: [name] }),
      removeFirstRow: () => formisch.remove(form, { path: ['items'], at: 0 }),
      rowCount: () => list.items.length,
    },
    () =>
      h('form', [
        h(
          'div',
          inputs.map((props) => h(FormischInput, props)),
        ),
        h(
          'div',
          list.items.map((id, index) =>
            h(
              'div',
              { key: id },
              ROW_KEYS.map((key) => h(FormischInput, { form, path: ['items', index, key] })),
            ),
          ),
        ),
      ]),
  ]
})

const VeeInput = defineComponent({
  props: ['name'],
  setup(props) {
    const { value, handleChange } = vee.useField(() => props.name, undefined, {
      validateOnValueUpdate: false,
    })
    return () =>
      h('input', {
        name: props.name,
        value: value.value,
        onInput: (event: Event) => handleChange(event, false),
      })
  },
})

const inVeeValidate = inVue((fields, items) => {
  const { values } = vee.useForm({ initialValues: { ...fields, items } })
  const list = vee.useFieldArray('items')
  return [
    {
      valueOf: (name) => values[name],
      removeFirstRow: () => list.remove(0),
      rowCount: () => values.items.length,
    },
    () =>
      h('form', [
        h(
          'div',
          Object.keys(fields).map((name) => h(VeeInput, { name })),
        ),
        h(
          'div',
          list.fields.value.map((row, index) =>
            h(
              'div',
              { key: row.key },
              ROW_KEYS.map((key) => h(VeeInput, { name: `items[${index}].${key}` })),
            ),
          ),
        ),
      ]),
  ]
})

export const vueForms: Record<string, Render> = {
  'form-payload-kit': ours('dirty'),
  '@formisch/vue': inFormisch,
  'vee-validate': inVeeValidate,
}

export const vueReaders: Record<string, Render> = {
  'form-payload-kit, showing field(path)': ours('field'),
  'form-payload-kit, showing payload': ours('payload'),
}
