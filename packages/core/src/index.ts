export { deleteValue, getValue, setValue } from './dom/associations'
export type { Adapter, FieldInfo, ReadOptions, WriteOptions } from './dom/options'
export { readField } from './dom/read/read-field'
export { readForm } from './dom/read/read-form'
export type { FormSource } from './dom/scan/source'
export { clearForm, writeForm, type WriteResult } from './dom/write/write-form'
export { parseEntries, type ParseOptions } from './entries/parse-entries'
export { toEntries, toFormData } from './entries/to-entries'
export { FormPayloadError, type ErrorCode } from './error'
export type { Payload } from './paths/access'
export { localeNumber } from './values/locale-number'
export type { Codec, FieldType } from './values/value-types'
export { bindObject, type ObjectBinding } from './store/bind/bind-object'
export { createFormStore } from './store/create-form-store'
export type {
  BindOptions,
  Change,
  FormState,
  FormStore,
  Row,
  StoreOptions,
  SubmitContext,
} from './store/types'
export type { Errors, Issue } from './validation/issue'
export type { Draft, FieldPath, ListPath, Rules, ValueAt } from './validation/path-types'
export type { Rule } from './validation/rules'
export type { Schema } from './validation/schema'
