import { isObject } from '../paths/access'
import type { Path } from '../paths/parse-name'
import type { Context } from './context'

/** The one way to change the payload. */
export function put(
  context: Context,
  path: Path,
  value: unknown,
  isArray?: (depth: number) => boolean,
): void {
  const { payload } = context
  const old = payload.peek(path)
  if (Object.is(old, value)) return
  if (old === undefined || value === undefined || isObject(old) || isObject(value)) context.structure++
  payload.set(path, value, isArray)
  context.dirtied.push(path)
  context.unchecked = true
}
