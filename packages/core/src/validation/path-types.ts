import type { Rule } from './rules'

/** What paths do not lead into. */
type Leaf =
  string | number | boolean | bigint | symbol | null | undefined | Date | Blob | ((...args: never) => unknown)

/** A `null` or an `[]` in `initial` does not say what will go there. */
type Open<T> = [T] extends [null] ? unknown : T

/**
 * `T` as a form holds it while it is being filled in. Any control can be blank, which is `null`, or off
 * the page, which is a missing key.
 */
export type Draft<T> = unknown extends T
  ? T
  : T extends boolean
    ? boolean
    : T extends Leaf
      ? T
      : T extends readonly (infer Item)[]
        ? (Draft<Open<Item>> | null | undefined)[]
        : { -readonly [Key in keyof T]?: Draft<Open<T[Key]>> | null }

type Unquoted<Key> = Key extends `'${infer Inner}'` | `"${infer Inner}"` ? Inner : Key

type Words<Name> = Name extends ''
  ? []
  : Name extends `${infer Head}.${infer Rest}`
    ? [...Words<Head>, ...Words<Rest>]
    : [Name]

type Steps<Name> = Name extends `${infer Head}[${infer Key}]${infer Rest}`
  ? [...Words<Head>, Unquoted<Key>, ...Steps<Rest>]
  : Words<Name>

type Step<T, Key> = unknown extends T
  ? unknown
  : T extends Leaf
    ? never
    : T extends readonly (infer Item)[]
      ? Key extends `${number}` | ''
        ? Open<Item>
        : never
      : Key extends keyof T
        ? Open<T[Key]>
        : Key extends `${infer Position extends number & keyof T}`
          ? T[Position]
          : never

type Walk<T, Keys> = Keys extends [infer Key, ...infer Rest] ? Walk<Step<T, Key>, Rest> : T

/** The type at a path. It follows the path rather than listing all paths, so recursive types are no burden. */
type TypeAt<T, Name extends string> = string extends Name
  ? unknown
  : Name extends keyof T
    ? Open<T[Name]>
    : Walk<T, Steps<Name>>

type Listless<Name extends string> = Name extends `${infer List}[]` ? List : Name

/** The value that a form holds at a path. */
export type ValueAt<T, Name extends string> = Draft<TypeAt<T, Listless<Name>>> | null | undefined

/** The same once it is filled in, as a widget holds it. */
export type FilledAt<T, Name extends string> =
  unknown extends TypeAt<T, Listless<Name>> ? unknown : NonNullable<TypeAt<T, Listless<Name>>>

/** One row of the list at a path. */
export type RowAt<T, Name extends string> = ValueAt<T, `${Listless<Name>}[0]`>

type Below<T, Row extends string, Depth extends unknown[]> = Depth['length'] extends 5
  ? never
  : unknown extends T
    ? `${'.' | '['}${string}`
    : T extends Leaf
      ? never
      : T extends readonly (infer Item)[]
        ? `${Row}${'' | Below<Open<Item>, Row, [...Depth, 0]>}`
        : `.${Paths<T, Row, [...Depth, 0]>}`

/** The paths of `T` to a fixed depth, for completion and for the keys of `rules`. */
type Paths<T, Row extends string, Depth extends unknown[] = []> = {
  [Key in keyof T & string]-?: `${Key}${'' | Below<Open<T[Key]>, Row, Depth>}`
}[keyof T & string]

/** `Name` if it is a path of `T`, in any spelling. Otherwise the right paths, for the error to list. */
export type FieldPath<T, Name extends string> = [TypeAt<T, Listless<Name>>] extends [never]
  ? Paths<T, '[0]'>
  : Name

/** `Name` if it is the path of a list in `T`. */
export type ListPath<T, Name extends string> = [TypeAt<T, `${Listless<Name>}[0]`>] extends [never]
  ? never
  : Name

/** Values by path. An editor completes the paths of `T`, and any other string will do. */
export type ByPath<T, Value> = Readonly<Partial<Record<Paths<T, '[0]'> | (string & {}), Value>>>

/** A path of `T`, in which `[]` may stand for every row. */
export type PathPattern<T> = Paths<T, '[]' | `[${number}]`>

/** Checks by path. `items[].qty` runs for each row, and `''` once for the whole payload. */
export type Rules<T> = {
  [Name in PathPattern<T> | '']?: Rule<
    Name extends '' ? Draft<T> : Draft<TypeAt<T, Name>> | null | undefined,
    Draft<T>
  >
}
