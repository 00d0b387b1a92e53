import type { Path } from '../../paths/parse-name'
import type { FormStore } from '../types'

const prefixes = new WeakMap<object, string>()
let unnamed = 0

/** Says what the ids of a form's fields start with, which has to agree between server and browser. The first word stands. */
export function nameForm({ attach }: Pick<FormStore, 'attach'>, name: () => string | undefined): string {
  if (!prefixes.has(attach)) prefixes.set(attach, name() ?? `shared-form-${++unnamed}`)
  return prefixes.get(attach)!
}

/** An id that no other path gives, and that a selector can hold. What follows `--` is free for a field's parts. */
export function idFor(prefix: string, path: Path): string {
  const escape = (key: unknown): string =>
    String(key).replace(/[^\p{L}\p{N}_]/gu, (sign) => `_${sign.codePointAt(0)!.toString(16)}`) || '_'
  return [prefix, ...path.map(escape)].join('-')
}
