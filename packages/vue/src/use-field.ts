import type { FormStore, Payload } from 'form-payload-kit'
import {
  getCurrentInstance,
  getCurrentScope,
  markRaw,
  onScopeDispose,
  shallowRef,
  triggerRef,
  useId,
} from 'vue'
import * as core from '../../core/src/binding'
import { bindingHooks } from './field-hooks'
import { currentOwner, injectForm, isOnServer } from './form-context'
import type { UseFormPayload } from './form-refs'

/** One field of a form. Each key is reactive on its own. */
export type Field<Value = unknown> = core.Field<Value, true>

/** What `useFields` returns. */
export type Fields<T = Payload> = core.Fields<T, true>

const VUE: core.Framework = {
  defaultValue: '^value',
  onClick: 'onClick',
  takesTextareaValue: true,
  isOnServer,
  hooks: bindingHooks,
  createSignal() {
    const cell = shallowRef()
    return { track: () => void cell.value, trigger: () => triggerRef(cell) }
  },
  model: (modelValue, set) => ({
    modelValue,
    // There is an instance only during a setup or a life-cycle hook, when the user has done nothing.
    'onUpdate:modelValue': (value: unknown) => set(value, !!getCurrentInstance()),
  }),
}

function fieldsOf(caller: string, given: FormStore | undefined): ReturnType<typeof core.fieldsOf> {
  const form = given ?? (injectForm(caller) as UseFormPayload).form
  if (core.isFormStore(form) && currentOwner()) core.nameForm(form, useId)
  return core.fieldsOf(form, VUE)
}

/** One field of the nearest form. `name` may be a ref or a getter, and has any spelling. */
export const useField = function (
  name: core.FieldName,
  options: core.FieldOptions & { form?: FormStore } = {},
) {
  const onDispose = (stop: () => void): unknown => getCurrentScope() && onScopeDispose(stop)
  return markRaw(core.createField(fieldsOf('useField', options.form), name, options, onDispose))
} as unknown as core.MakeField<true>

/** Gives `(name, options?) => field` for use in a template, typed by the form. */
export function useFields<T = Payload>(form?: FormStore<T>): Fields<T> {
  const shared = fieldsOf('useFields', form as FormStore | undefined)
  return ((name: string, options?: core.FieldOptions) =>
    markRaw(core.createField(shared, name, options))) as unknown as Fields<T>
}

/** What `useFormPayload` returned in this component, or in the nearest one above. */
export function useFormContext<T = Payload>(): UseFormPayload<T> {
  return injectForm('useFormContext') as UseFormPayload<T>
}
