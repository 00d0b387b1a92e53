import { readFieldValue } from '../../dom/read/field-value'
import { finishValue } from '../../dom/read/read-form'
import { scan } from '../../dom/scan/scan'
import { setIn } from '../../paths/access'
import { pathOf } from '../../paths/name-tree'
import { toKey, type Key, type Path } from '../../paths/parse-name'
import { applyEmpty } from '../../shapes/assemble'
import { shapesAt } from '../../shapes/shape'
import { isBranch } from '../../values/copy'
import { keyOf, type Context } from '../context'
import { withoutDisabled } from '../state/visible'

/** What the pressed button adds to the data. */
export type Pressed = [path: Path, value: unknown] | undefined

export interface SubmittedData {
  data: unknown
  /** The payload's path for a path in `data`, which differ once gaps are closed. */
  locate: (path: Path) => Path
}

export function pressedBy(context: Context, submitter: HTMLElement | null): Pressed {
  if (!submitter || context.broken || !(submitter.getAttribute('name') || context.io.nameOf)) return undefined
  const options = { ...context.io, submitter }
  const field = scan(context.roots, options).fields.find(({ members }) =>
    members.some(({ element }) => element === submitter),
  )
  if (!field) return undefined
  const path = pathOf(field)
  const value = readFieldValue(field, path.reduce(shapesAt, context.shapes), { options })
  return [path, finishValue(value, field, context.options)]
}

/** The payload as it is checked and submitted: with `map`, `empty` and `indexes: 'compact'` applied. */
export function submittedData(context: Context, pressed?: Pressed): SubmittedData {
  const { options } = context
  const compact = options.indexes === 'compact'
  const survivors = new Map<string, Key[]>()

  function shape(value: unknown, path: Path): unknown {
    const key = keyOf(context, path)
    const slot = context.byKey.get(key)
    if (slot) return finishValue(value, slot.field, options)
    if (!isBranch(value) || path.length > 32 || !Object.keys(value).length)
      return applyEmpty(value, options.empty)
    const entries = Object.entries(value)
      .map(([name, item]): [Key, unknown] => [toKey(name), shape(item, [...path, toKey(name)])])
      .filter(([, item]) => item !== undefined)
    if (!entries.length && options.empty === 'omit') return undefined
    if (compact && path.length && entries.every(([name]) => typeof name === 'number')) {
      survivors.set(
        key,
        entries.map(([name]) => name),
      )
      return entries.map(([, item]) => item)
    }
    const kept = Object.fromEntries(entries)
    return Array.isArray(value)
      ? Array.from({ length: Number(entries.at(-1)?.[0] ?? -1) + 1 }, (_, index) => kept[index])
      : kept
  }

  let data = options.disabled === false ? withoutDisabled(context) : context.payload.read()
  if (compact || options.map || options.empty) data = shape(data, []) ?? {}
  return {
    data: pressed ? setIn(data, ...pressed) : data,
    locate: (path) =>
      survivors.size
        ? path.reduce<Path>(
            (found, key) => [...found, survivors.get(keyOf(context, found))?.[key as number] ?? key],
            [],
          )
        : path,
  }
}
