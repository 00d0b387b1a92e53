import type { Draft, FieldPath, FilledAt } from '../../validation/path-types'
import type { FormStore } from '../types'

/** A field's name, or a getter or ref for one that changes, as a prop does. */
export type FieldName<Name extends string = string> = Name | (() => Name) | { readonly value: Name }

/** The same, if it is a path of `T`. */
type NameIn<T, Name extends string> =
  | FieldPath<T, Name>
  | (((() => Name) | { readonly value: Name }) & ([Name] extends [FieldPath<T, Name>] ? unknown : never))

/** Between the value in the payload and what a widget works with. Neither function is given a blank. */
export interface FieldCodec<Value, Shown> {
  format(value: Value): Shown
  /** Return `undefined`, or throw, for what the field cannot hold. */
  parse(shown: Shown): Value | null | undefined
}

export interface FieldOptions<Value = unknown, Shown = Value> {
  /** What `value` shows while the payload has `null` or nothing. */
  blank?: Shown
  /** `'text'` shows the value as text, and reads it back by the field's type. */
  codec?: 'text' | FieldCodec<Value, Shown>
}

export interface ControlAttributes {
  name: string
  id: string
  'aria-invalid'?: 'true'
  'aria-required'?: 'true'
  'aria-describedby'?: string
}

export interface ButtonAttributes {
  type: 'submit' | 'button'
  name?: string
  value?: string
  formnovalidate?: true
}

type RowOf<List> = unknown extends List ? unknown : List extends readonly (infer Row)[] ? Draft<Row> : never

export interface WrapperAttributes {
  'data-payload-field': string
}

/** What `v-model` stands for. A value whose type is not known fits any component. */
export interface ModelAttributes<Value> {
  modelValue: unknown extends Value ? never : Value
  'onUpdate:modelValue': (value: unknown) => void
}

/** One field of a form. Each key is reactive on its own. `HasModel`: the framework has `v-model`. */
export interface Field<Value = unknown, HasModel extends boolean = false> {
  /** Its path, in canonical spelling. */
  readonly name: string
  value: Value
  /** The message that shows. */
  readonly error: string | undefined
  readonly touched: boolean
  readonly dirty: boolean
  readonly validating: boolean
  /** Whether the schema requires it. */
  readonly required: boolean
  /** Marks it as left, as a blur does. */
  readonly touch: () => void
  /** Attributes for a native control. Pass its `type`, and the `value` of a box or a radio. */
  readonly control: <const Given extends object = object>(
    attributes?: Given & { type?: string; value?: unknown },
  ) => ControlAttributes & (Given extends { type: 'select' | 'textarea' } ? Omit<Given, 'type'> : Given)
  /** Attributes for an `<option>` of this field's select. */
  readonly option: <Choice>(value: Choice) => {
    value: Choice extends Date ? string : Choice
    selected?: boolean
  }
  /** The content of a `<textarea>` on the server, which Svelte takes from no attribute. `undefined` in the browser. */
  readonly text: string | undefined
  /** Attributes for a button that changes the rows of this list, with JavaScript or without. */
  readonly button: {
    (command: 'append', row?: RowOf<Value>): ButtonAttributes
    (command: 'remove', index: number): ButtonAttributes
    (command: 'move', from: number, to: number): ButtonAttributes
  }
  /** Attributes for a kit's component. */
  readonly widget: WrapperAttributes & (HasModel extends true ? ModelAttributes<Value> : unknown)
  /** Attributes for an element around a kit's component, whose value you bind yourself. */
  readonly wrapper: WrapperAttributes
  readonly label: { id: string; for: string }
  /** Attributes for the element that shows `error`. */
  readonly message: { id: string; 'aria-live': 'polite' }
}

type Text<Value> = Value extends readonly unknown[] ? string[] : string

/** `null` and `undefined` stay in a value's type only as its blank. */
type OrBlank<Value, Blank> = Value | Extract<Blank, null | undefined>

/** Gives the fields of a form whose values are `T`. */
export interface Fields<T, HasModel extends boolean = false> {
  <Name extends string>(
    name: NameIn<T, Name>,
    options: { codec: 'text'; blank?: Text<FilledAt<T, Name>> },
  ): Field<Text<FilledAt<T, Name>>, HasModel>
  <Name extends string, Shown, Blank extends Shown | null | undefined = null>(
    name: NameIn<T, Name>,
    options: { codec: FieldCodec<FilledAt<T, Name>, Shown>; blank?: Blank },
  ): Field<OrBlank<Shown, Blank>, HasModel>
  <Name extends string, Blank = null>(
    name: NameIn<T, Name>,
    options?: { blank?: Blank & (FilledAt<T, Name> | null | undefined); codec?: undefined },
  ): Field<OrBlank<unknown extends FilledAt<T, Name> ? Guess<Blank> : FilledAt<T, Name>, Blank>, HasModel>
}

/** The type that a blank suggests, where the form does not say. */
type Guess<Blank> = Blank extends boolean
  ? boolean
  : Blank extends string
    ? string
    : Blank extends number
      ? number
      : unknown

/** Gives one field. With the option `form` it is typed by that, else by `Value` or by its `blank`. */
export interface MakeField<HasModel extends boolean> {
  <T, Name extends string, Blank = null>(
    name: NameIn<T, Name>,
    options: {
      form: FormStore<T>
      blank?: Blank & (FilledAt<T, Name> | null | undefined)
      codec?: undefined
    },
  ): Field<OrBlank<FilledAt<T, Name>, Blank>, HasModel>
  (name: FieldName, options: AnyForm & { codec: 'text'; blank: string[] }): Field<string[], HasModel>
  (name: FieldName, options: AnyForm & { codec: 'text'; blank?: string }): Field<string, HasModel>
  <Value, Shown, Blank extends Shown | null | undefined = null>(
    name: FieldName,
    options: AnyForm & { codec: FieldCodec<Value, Shown>; blank?: Blank },
  ): Field<OrBlank<Shown, Blank>, HasModel>
  <Value>(name: FieldName, options: { blank: Value }): Field<Value, HasModel>
  <Value = unknown>(name: FieldName, options?: AnyForm): Field<Value | null, HasModel>
}

interface AnyForm {
  /** Default: the form that was made in this component, or in the nearest one above. */
  form?: Pick<FormStore, 'attach'>
}
