export { deleteValue, setValue, type FormStore } from 'form-payload-kit'
export { formPayload, formValue } from './actions'
export { createFormPayload, type FormPayload } from './create-form-payload'
export { enhanceWith } from './enhance-with'
