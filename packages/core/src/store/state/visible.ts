import { readFieldValue } from '../../dom/read/field-value'
import { getIn, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import type { Context } from '../context'
import { prune } from '../prune'

/** The payload by the browser's rule, for `disabled: false`. */
export function withoutDisabled(context: Context): Container {
  const owned = new WeakSet()
  const reading = { options: { ...context.io, disabled: false }, unreadable: () => null }
  const omitted: Path[] = []
  let tree = context.payload.read()
  for (const { path, field, shapes } of context.slots) {
    if (!path || !field.members.some((control) => control.disabled)) continue
    const value = readFieldValue(field, shapes, reading)
    if (value === undefined) omitted.push(path)
    else tree = setIn(tree, path, value, { owned })
  }
  prune(context, omitted, {
    peek: (path) => getIn(tree, path),
    remove: (path) => void (tree = setIn(tree, path, undefined, { owned })),
    tidy(_, rest) {
      if (Array.isArray(rest) && owned.has(rest))
        rest.length = rest.findLastIndex((row) => row !== undefined) + 1
      return !Object.keys(rest).length
    },
  })
  return tree as Container
}
