import { FormPayloadError } from '../error'
import { addMember, clashes, createNode, pathOf, type NameNode } from '../paths/name-tree'
import { parseName } from '../paths/parse-name'
import { formatPath } from '../paths/path'
import type { Payload } from '../paths/access'
import { applyEmpty, assemble, MAX_ENTRIES, type PayloadOptions } from '../shapes/assemble'
import { declaredShapes, fieldShape, shapesAt, type Shapes } from '../shapes/shape'
import { BOOLEAN, keepUnreadable } from '../values/value-types'
import { readEntries, type Parsing } from './entry-value'
import { fillMissing } from './fill-missing'
import { assertNameLength, createBudget, excerpt, type LimitOptions } from './limits'
import { namedZone } from './time-zone'

/** FormData, URLSearchParams, or any iterable of `[name, value]`. */
export type Entries = Iterable<readonly [string, unknown]>

/** How entries become a payload. */
export interface ParseOptions extends PayloadOptions, LimitOptions {
  /** The zone of a date-time that has none, such as `'Europe/Paris'`. */
  timeZone?: string
  /** The last word on a field's value; `undefined` drops it. */
  map?(value: unknown, field: { path: string }): unknown
}

export function assertEntries(entries: Entries): Entries {
  if (typeof entries !== 'object' || !(entries as Entries | null)?.[Symbol.iterator]) {
    throw new FormPayloadError(
      'bad-source',
      'Expected FormData, URLSearchParams or a list of [name, value] entries.',
    )
  }
  return entries
}

function groupEntries(entries: Entries, shapes: Shapes, { options, budget }: Parsing): NameNode<unknown> {
  const tree = createNode<unknown>()
  let previous: NameNode<unknown> | undefined

  /** In `a[][x]` rows, only its type can tell that a repeat is the same field again. */
  function joins(field: NameNode<unknown>, value: unknown): boolean {
    const shape = field === previous ? fieldShape(pathOf(field).reduce(shapesAt, shapes)) : undefined
    return (
      !!shape &&
      (!shape.type || (shape.type === BOOLEAN && field.members?.length === 1 && field.members[0] !== value))
    )
  }

  for (const entry of assertEntries(entries)) {
    const name: unknown = Array.isArray(entry) ? entry[0] : undefined
    if (typeof name !== 'string')
      throw new FormPayloadError(
        'bad-source',
        'Each entry must be [name, value], with a string for its name.',
      )
    budget.spend(1)
    if (!name) continue
    assertNameLength(name)
    const segments = parseName(name, options)
    budget.assertDepth(segments.length, name)
    // `dirname="a.dir"` sends the direction of the text after it, which is no part of the payload.
    const isDirection = /^(ltr|rtl)$/.test(typeof entry[1] === 'string' ? entry[1] : '')
    if (isDirection && previous && clashes(tree, segments)) continue
    previous = addMember(tree, segments, name, entry[1], joins)
    if (previous.members!.length > 1) continue
    // Above a new field, a parent with one child is new too.
    for (let node = previous.parent; node?.parent && node.children!.size === 1; node = node.parent)
      budget.nest()
  }
  return tree
}

export function buildPayload(
  entries: Entries,
  shapes: Shapes,
  parsing: Parsing & { options: ParseOptions },
): Payload {
  const { options } = parsing
  const tree = groupEntries(entries, shapes, parsing)
  const { room } = parsing.budget
  const payload = assemble(tree, shapes, {
    options,
    // A gap costs the schema as much as a row, and the sender nothing.
    room: Math.min(room, (options.maxGaps ?? 500) + (options.maxEntries ?? MAX_ENTRIES) - room),
    mend: ' Or raise maxGaps.',
    read(field, said) {
      const value = applyEmpty(readEntries(field, said, parsing), options.empty)
      return options.map && value !== undefined
        ? options.map(value, { path: formatPath(pathOf(field), options) })
        : value
    },
  })
  return fillMissing(payload ?? {}, shapes, (empty) => applyEmpty(empty, options.empty)) as Payload
}

/**
 * Builds the object that `readForm` would from what the form submitted. With `types`, values are converted,
 * and what browsers leave out comes back: `false`, `[]` or `null`.
 */
export function parseEntries<T = Payload>(entries: Entries, options: ParseOptions = {}): T {
  return buildPayload(entries, declaredShapes(options), {
    options,
    budget: createBudget(options),
    zone: options.timeZone ? namedZone(options.timeZone) : undefined,
    unreadable: (text, type, name) =>
      keepUnreadable(options.strict ? excerpt(text) : text, type, name, options.strict),
  }) as T
}
