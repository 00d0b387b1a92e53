import * as formisch from '@formisch/vue'
import { useField, useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import {
  createApp,
  defineComponent,
  h,
  mergeProps,
  nextTick,
  vModelText,
  withDirectives,
  type Component,
  type VNode,
} from 'vue'
import type { FormProps, RenderFields } from './field-form.ts'

type Setup = (props: FormProps) => [validate: () => Promise<unknown>, render: () => VNode]

function inVue(setup: Setup): RenderFields {
  return (target, props) => {
    let validate!: ReturnType<Setup>[0]
    const app = createApp({ setup: () => ([validate] = setup(props))[1] })
    app.mount(target)
    return { validate, flush: nextTick, unmount: () => app.unmount() }
  }
}

/** Chromium takes quadratic time to insert fields straight into a form, which would hide the libraries' own. */
const group = (fields: VNode[]): VNode => h('div', fields)

// Each library is used as its manual says, with the render functions that its templates compile to.
const WithErrors = defineComponent({
  props: ['form', 'name'],
  setup(props) {
    const { errors } = useFormPayload(props.form)
    return () =>
      h('div', [
        h('label', { for: props.name }, props.name),
        h('input', { name: props.name, id: props.name, 'aria-describedby': `${props.name}-error` }),
        h('p', { id: `${props.name}-error` }, errors.value[props.name] ?? ''),
      ])
  },
})

const WithField = defineComponent({
  props: ['name'],
  setup(props) {
    const field = useField(() => props.name)
    return () =>
      h('div', [
        h('label', field.label, props.name),
        h('input', field.control()),
        h('p', field.message, field.error ?? ''),
      ])
  },
})

function ours(Field: Component): RenderFields {
  return inVue(({ schema, initial }) => {
    const { form } = useFormPayload({ schema, initial, validateOn: 'input' })
    const fields = (): VNode[] =>
      Object.keys(initial).map((name) =>
        h(Field, Field === WithErrors ? { key: name, name, form } : { key: name, name }),
      )
    return [() => form.validate(), () => withDirectives(h('form', [group(fields())]), [[vFormPayload, form]])]
  })
}

const FormischField = defineComponent({
  props: ['form', 'name'],
  setup(props) {
    const field = formisch.useField(props.form, () => ({ path: [props.name] }))
    const onUpdate = (text: string): string => (field.input = text)
    return () => {
      const attributes = mergeProps(field.props, {
        id: props.name,
        'aria-invalid': field.errors ? true : undefined,
        'aria-describedby': `${props.name}-error`,
        'onUpdate:modelValue': onUpdate,
      })
      return h('div', [
        h('label', { for: props.name }, props.name),
        withDirectives(h('input', attributes), [[vModelText, field.input]]),
        h('p', { id: `${props.name}-error` }, field.errors?.[0] ?? ''),
      ])
    }
  },
})

const inFormisch = inVue(({ schema, initial }) => {
  const form = formisch.useForm({ schema, initialInput: initial, validate: 'input', revalidate: 'input' })
  const fields = (): VNode[] =>
    Object.keys(initial).map((name) => h(FormischField, { key: name, name, form }))
  return [
    () => formisch.validate(form),
    () => h(formisch.Form, { of: form, onSubmit() {} }, () => group(fields())),
  ]
})

export const vueFields: Record<string, RenderFields> = {
  '@formisch/vue': inFormisch,
  'form-payload-kit, errors[name]': ours(WithErrors),
  'form-payload-kit, useField': ours(WithField),
}
