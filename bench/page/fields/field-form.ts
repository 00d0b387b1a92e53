import type { GenericSchema } from 'valibot'
import type { Values } from '../live-form.ts'

export interface FormProps {
  schema: GenericSchema<Values>
  initial: Values
}

/**
 * Renders a form that validates on input, with a component for each key of `initial`. Each has a label, an input
 * that has `aria-invalid` while it fails, and a paragraph for its error.
 */
export type RenderFields = (
  target: HTMLElement,
  props: FormProps,
) => {
  /** Checks the whole form, and shows what fails. */
  validate(): Promise<unknown>
  /** Waits for the framework to render. */
  flush(): unknown
  unmount(): void
}
