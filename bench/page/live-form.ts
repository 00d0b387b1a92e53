export type Values = Record<string, string>

/** A rendered form, through whichever library. */
export interface LiveForm {
  /** The library's own value for a field of the flat form. */
  valueOf(name: string): unknown
  removeFirstRow(): void
  rowCount(): number
  /** Waits for the framework to render. */
  flush(): unknown
  unmount(): void
}

/** Renders a text input for each key of `fields`, and for each key of each of `rows`. */
export type Render = (target: HTMLElement, fields: Values, rows: Values[]) => LiveForm

export const ROW_KEYS = ['a', 'b', 'c', 'd', 'e']
