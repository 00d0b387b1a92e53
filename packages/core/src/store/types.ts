import type { WriteOptions } from '../dom/options'
import type { Root } from '../dom/scan/source'
import type { Payload } from '../paths/access'
import type { Issue } from '../validation/issue'
import type {
  ByPath,
  Draft,
  FieldPath,
  ListPath,
  PathPattern,
  RowAt,
  Rules,
  ValueAt,
} from '../validation/path-types'
import type { Schema } from '../validation/schema'
import type { Row } from './model/row-lists'

/** A snapshot of a store. Snapshots share the parts that did not change, so treat them as read-only. */
export interface FormState<T = Payload> {
  /** What the controls hold, plus the values that were given and have no control. */
  readonly payload: Draft<T>
  /** The first message that shows for each path. The key `''` is the form as a whole. */
  readonly errors: ByPath<T, string>
  /** Every message that shows. */
  readonly issues: readonly Issue[]
  /** The fields that have had the focus and lost it. */
  readonly touched: ByPath<T, true>
  /** Whether the payload differs from the baseline. */
  readonly dirty: boolean
  /** The paths that differ from the baseline. */
  readonly changed: readonly string[]
  /** Whether every check passes now, shown or not. Once this is read, each edit runs the checks. */
  readonly valid: boolean
  /** An async check is running, or waiting out `debounce`. */
  readonly validating: boolean
  readonly submitting: boolean
  /** The last submit went through. */
  readonly succeeded: boolean
  /** Attempts to submit, failed ones included. */
  readonly submitCount: number
  /** What the last submit threw. */
  readonly submitError: unknown
}

/** One change to the payload, as `onChange` gets it. */
export interface Change<T = Payload> {
  path: string
  value: unknown
  payload: Draft<T>
  /** Absent when a script or a command made the change. */
  event: Event | undefined
}

/** The second argument of `onSubmit` and `onSubmitDraft`. */
export interface SubmitContext<T = Payload> {
  /** Absent when `submit()` was called. */
  event: SubmitEvent | undefined
  submitter: HTMLElement | null
  form: FormStore<T>
  /** What was checked, before the schema's transforms. Send this to a server that uses the same schema. */
  payload: Draft<T>
}

/** How `bindObject` reads and writes. */
export interface BindOptions<T = Payload> extends Omit<WriteOptions, 'submitter' | 'events'> {
  /** Called for each edit on the page, and for `set` and the row commands. */
  onChange?(change: Change<T>): void
}

/** The options of a store whose payload is a `Draft<T>`, and whose `onSubmit` gets `Data`. */
export interface StoreOptions<T = Payload, Data = Draft<T>> extends BindOptions<T> {
  /** The first baseline. It is copied, never changed. */
  initial?: Draft<T> | null
  /** Keep the values of controls that leave the page: all of them, or those at and below these paths. */
  keepRemoved?: boolean | readonly PathPattern<T>[]
  /** The zone in which the server renders a `datetime-local` control. Give `parseSubmission` the same. */
  timeZone?: string
  /** Validates the payload, and gives fields their types if it offers JSON Schema. */
  schema?: Schema
  rules?: Rules<T>
  /** How long after an edit the rules wait, in milliseconds. */
  debounce?: number
  /** When a field's error first shows. Default `'submit'`. */
  validateOn?: 'submit' | 'blur' | 'input'
  /** Gets valid data in place of a native submit. Return `{ errors }` to show a server's errors. */
  onSubmit?(data: Data, context: SubmitContext<T>): unknown
  /** Gets the unchecked payload when a `formnovalidate` button is pressed. */
  onSubmitDraft?(payload: Draft<T>, context: SubmitContext<T>): unknown
}

/** Options that take their types from a schema. */
export type SchemaOptions<T, Data> = StoreOptions<NoInfer<T>, NoInfer<Data>> & { schema: Schema<T, Data> }

/** Options that take their types from `initial`, unless `T` is stated. */
export type PlainOptions<T> = Omit<StoreOptions<NoInfer<T>>, 'initial' | 'schema'> & {
  initial?: T | NoInfer<Draft<T>> | null
  // Turns a real schema away, or TypeScript may try this overload first and type the callbacks from `initial`.
  // The bare `Schema` of `StoreOptions` declares no `vendor`, so that still fits.
  schema?: Schema & { '~standard'?: { validate: unknown; vendor?: never } }
}

/** A live form. Its methods are bound, so they can be passed around alone. */
export interface FormStore<T = Payload> {
  /** Follows the controls in `root` until the returned function is called. Several roots merge. */
  readonly attach: (root: Root) => () => void
  readonly getState: () => FormState<T>
  /** Calls the listener now and after each change, until the returned function is called. */
  readonly subscribe: (listener: (state: FormState<T>) => void) => () => void
  readonly get: <Name extends string>(path: FieldPath<T, Name>) => ValueAt<T, Name>
  /** Replaces what is at a path. Controls below it that get no value return to their markup defaults. */
  readonly set: <Name extends string>(path: FieldPath<T, Name>, value: NoInfer<ValueAt<T, Name>>) => void
  /** Merges values into the payload, by the rules of `writeForm`. */
  readonly write: (values: Draft<T>) => void
  /** Calls the listener when the value at a path changes, until the returned function is called. */
  readonly watch: <Name extends string>(
    path: FieldPath<T, Name>,
    listener: (value: ValueAt<T, Name>) => void,
  ) => () => void
  /** Returns to the baseline, after replacing it with `values` if they are given. */
  readonly reset: (values?: Draft<T>) => void
  /** Replaces the baseline, and fills the fields that the user has not edited. Another id starts afresh. */
  readonly setInitial: (values: Draft<T>) => void
  /** The record that the form edits, its id if it has one, and the key that ids are under. Treat it as read-only. */
  readonly getBaseline: () => { values: Draft<T>; id: unknown; idKey: string }
  /** Whether a path is, or ever was, that of a password, a file, a card's field or a one-time code. */
  readonly isSecret: (path: string) => boolean
  /** Reads every control again. For after a script sets `value` or `checked`, which nothing reports. */
  readonly refresh: () => void
  /** The rows to render for a list. From then on the store owns the list's length and order. */
  readonly rows: <Name extends string>(path: ListPath<T, Name>) => readonly Row<Name>[]
  readonly append: <Name extends string>(path: ListPath<T, Name>, value?: NoInfer<RowAt<T, Name>>) => void
  readonly insert: <Name extends string>(
    path: ListPath<T, Name>,
    index: number,
    value?: NoInfer<RowAt<T, Name>>,
  ) => void
  readonly remove: <Name extends string>(path: ListPath<T, Name>, index: number) => void
  readonly move: <Name extends string>(path: ListPath<T, Name>, from: number, to: number) => void
  /** Checks the form, or just what is at and below `paths`, and shows the errors. */
  readonly validate: <const Name extends string>(
    paths?: FieldPath<T, Name> | readonly FieldPath<T, Name>[],
  ) => Promise<boolean>
  /** Shows a server's errors. They clear on edit or resubmit, and never block a submit. */
  readonly setErrors: (
    errors: Readonly<Record<string, string | readonly string[] | null | undefined>>,
  ) => void
  /** Submits as if `submitter` were pressed. Resolves to whether the submit went through. */
  readonly submit: (submitter?: HTMLElement | null) => Promise<boolean>
}
