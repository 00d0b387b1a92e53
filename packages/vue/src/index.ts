export { deleteValue, setValue, type FormStore } from 'form-payload-kit'
export { FormPayloadPlugin, vFormPayload, vFormValue } from './directives'
export { useFormPayload, type UseFormPayload } from './use-form-payload'
