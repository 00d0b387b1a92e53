import type { PayloadOptions } from '../shapes/assemble'

/** Teaches the library a widget. It takes over the reading and writing of the elements that it matches. */
export interface Adapter {
  matches(element: Element): boolean
  read(element: Element): unknown
  /** Return `false` when the widget has no place for the value, and its path is reported as unmatched. */
  write(element: Element, value: unknown): unknown
  /** For a widget that changes without a DOM event: call `changed` when it does, and return how to stop. */
  watch?(element: Element, changed: () => void): () => void
}

/** The field whose value `map` is given. */
export interface FieldInfo {
  /** In canonical spelling, such as `items[0].qty`. */
  path: string
  controls: Element[]
}

/** How controls become a payload. */
export interface ReadOptions extends PayloadOptions {
  /** The pressed button. Taken from the event, when the source is one. */
  submitter?: Element | null
  /** Include disabled controls. Default `false`. */
  disabled?: boolean
  /** `false` keeps number and date controls as strings, and ignores `data-type`. Default `true`. */
  coerce?: boolean
  /** `'string'` keeps just the date controls as strings. Default `'date'`. */
  dates?: 'date' | 'string'
  /** Another name for a control, or `null` to skip it. `undefined` keeps its own. */
  nameOf?(control: HTMLInputElement): string | null | undefined
  /** The last word on a field's value; `undefined` drops it. */
  map?(value: unknown, field: FieldInfo): unknown
  /** Widgets that hold their value somewhere else. The first that matches an element is used. */
  adapters?: readonly Adapter[]
}

/** How a payload gets into controls. */
export interface WriteOptions extends ReadOptions {
  /** The key, or a function for the key, by which a given object finds the associated one. */
  by?: string | ((value: never) => unknown)
  /** `false` fires no `input` and `change` on the controls that changed. Default `true`. */
  events?: boolean
}
