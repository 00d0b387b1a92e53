import { readFieldValue } from '../../dom/field-value'
import { getIn, isObject, setIn, type Container } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import type { Context } from '../context'

/** Removes a value, and the containers that it leaves with nothing in them. */
function omit(tree: unknown, path: Path, owned: WeakSet<object>): unknown {
  const parent = path.slice(0, -1)
  if (!isObject(getIn(tree, parent))) return tree
  tree = setIn(tree, path, undefined, { owned })
  const rest = getIn(tree, parent) as Container
  if (Array.isArray(rest) && owned.has(rest)) rest.length = rest.findLastIndex((row) => row !== undefined) + 1
  return parent.length && !Object.keys(rest).length ? omit(tree, parent, owned) : tree
}

/** The payload by the browser's rule, for `disabled: false`. */
export function withoutDisabled(context: Context): Container {
  const owned = new WeakSet()
  const reading = { options: { ...context.io, disabled: false }, unreadable: () => null }
  let tree = context.payload.read()
  for (const { path, field, shapes } of context.slots) {
    if (!path || !field.members.some((control) => control.disabled)) continue
    const value = readFieldValue(field, shapes, reading)
    tree = value === undefined ? omit(tree, path, owned) : setIn(tree, path, value, { owned })
  }
  return tree as Container
}
