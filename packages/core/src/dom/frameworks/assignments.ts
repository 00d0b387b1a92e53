import { builtin } from '../builtin'

/**
 * Passes each assignment to a control's property through `set`, until the returned function is called. No event
 * or record tells of those. A property that somebody else has taken over, as React does, is left alone.
 */
export function interceptAssignments(
  control: HTMLInputElement,
  property: 'value' | 'defaultValue',
  set: (text: string, assign: () => void) => void,
): (() => void) | undefined {
  if (Object.hasOwn(control, property)) return undefined
  Object.defineProperty(control, property, {
    configurable: true,
    get: () => builtin(control, property),
    set(value: unknown) {
      set(String(value), () =>
        Reflect.set(Object.getPrototypeOf(control) as object, property, value, control),
      )
    },
  })
  return () => Reflect.deleteProperty(control, property)
}

/** Svelte assigns `defaultValue` again when something near it changes, and a hidden input's default is its value. */
export function ignoreRepeatedDefault(hidden: HTMLInputElement): void {
  let last = hidden.defaultValue
  interceptAssignments(hidden, 'defaultValue', (text, assign) => {
    if (text !== last) assign()
    last = text
  })
}
