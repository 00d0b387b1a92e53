/** The labels of the components whose markup has run. */
export const renders = new Set<string>()

export function counted<Value>(label: string, value: Value): Value {
  renders.add(label)
  return value
}

/** The field that was last made for each widget's label. */
export const made = new Map<string, { value: unknown }>()
