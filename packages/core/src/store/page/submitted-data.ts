import { readFieldValue } from '../../dom/read/field-value'
import { finishValue } from '../../dom/read/read-form'
import { scan } from '../../dom/scan/scan'
import { getIn, setIn } from '../../paths/access'
import { pathOf } from '../../paths/name-tree'
import { toKey, type Key, type Path } from '../../paths/parse-name'
import { applyEmpty } from '../../shapes/assemble'
import { isBranch } from '../../values/copy'
import type { Pressed, SubmittedData } from '../../validation/submitted'
import { BOOLEAN, STRING } from '../../values/value-types'
import type { PageField } from './fields/page-field'
import type { Page } from './page'
import { withoutDisabled } from './without-disabled'

export function pressedBy(
  { broken, io, roots, model, options: given }: Page,
  submitter: HTMLElement | null,
): Pressed {
  if (!submitter || broken || !(submitter.getAttribute('name') || io.nameOf)) return undefined
  const options = { ...io, submitter }
  const field = scan(roots, options).fields.find(({ members }) =>
    members.some(({ element }) => element === submitter),
  )
  if (!field) return undefined
  const path = pathOf(field)
  const value = readFieldValue(field, model.shapesAt(path), { options })
  return [path, finishValue(value, field, given)]
}

/** A blank widget counts as a blank control would, where the schema has no place for `null`. */
export function valueToSubmit({ isWidget, value, shapes }: PageField): unknown {
  const shape = isWidget && value === null ? shapes.find(({ source }) => source === 'schema') : undefined
  if (!shape || shape.nullable) return value
  return shape.container === 'array'
    ? []
    : shape.type === BOOLEAN
      ? false
      : shape.type === STRING
        ? ''
        : value
}

function withBlankWidgets({ fields }: Page, data: unknown): unknown {
  const owned = new WeakSet()
  for (const field of fields.all)
    if (field.value === null && field.isWidget && field.path && getIn(data, field.path) === null)
      data = setIn(data, field.path, valueToSubmit(field), { owned })
  return data
}

/** The payload as it is checked and submitted: with `map`, `empty` and `indexes: 'compact'` applied. */
export function submittedData(page: Page, pressed?: Pressed): SubmittedData {
  const { options, model, fields } = page
  const compact = options.indexes === 'compact'
  const survivors = new Map<string, Key[]>()

  function shape(value: unknown, path: Path): unknown {
    const key = model.keyOf(path)
    const field = fields.byKey.get(key)
    if (field) return finishValue(value, field.node, options)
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

  let data = options.disabled === false ? withoutDisabled(page) : model.payload.read()
  data = withBlankWidgets(page, data)
  if (compact || options.map || options.empty) data = shape(data, []) ?? {}
  return {
    data: pressed ? setIn(data, ...pressed) : data,
    locate: (path) =>
      survivors.size
        ? path.reduce<Path>(
            (found, key) => [...found, survivors.get(model.keyOf(found))?.[key as number] ?? key],
            [],
          )
        : path,
  }
}
