import { createFormStore, type FormState, type FormStore } from 'form-payload-kit'
import { toPatch, type Patch, type Patching } from './patch'

export type Edit = [path: string, patch: Patch]

/** Reads paths in any object as a store does. Under `nested: false`, a name is one key. */
export function readerOf(initial: Record<string, unknown>): FormStore['get'] {
  const { get } = createFormStore({ initial })
  return (path) => (Object.hasOwn(initial, path) ? initial[path] : get(path)) as never
}

const keysOf = (path: string): string[] => path.match(/\[\]|[^.[\]"']+/g) ?? []

/** Whether a path is at or below another, in which `[]` stands for every row. */
export function isWithin(path: string, above: string): boolean {
  const keys = keysOf(path)
  return keysOf(above).every((key, depth) => key === '[]' || key === keys[depth])
}

/** What differs from the baseline. A list is one edit, since its rows may have moved. */
export function editsOf(
  { payload, changed }: FormState,
  baseline: Record<string, unknown>,
  how: Patching,
): Edit[] {
  const [mine, base] = [readerOf(payload), readerOf(baseline)]
  const paths = changed.map((path) => {
    const list = path.replace(/\[\d+\].*/, '')
    return Array.isArray(mine(list)) ? list : path
  })
  return [...new Set(paths)].flatMap((path): Edit[] => {
    const patch = toPatch(mine(path), Array.isArray(mine(path)) ? base(path) : undefined, path, {
      ...how,
      changed,
    })
    return patch === undefined ? [] : [[path, patch]]
  })
}
