import { FormPayloadError } from '../error'
import { getIn, isObject, setIn, type Payload } from '../paths/access'
import { parsePath } from '../paths/path'
import { ROW_COMMAND } from '../paths/row-command'
import { schemaShapeAt, shapesAt, type Shapes } from '../shapes/shape'
import { isPlain } from '../values/kinds'
import { convertAll } from './convert-json'
import type { Parsing } from './entry-value'
import { assertNameLength, excerpt, measureJson } from './limits'
import type { Entries } from './parse-entries'

/** Gives the entries without the row buttons', whose values it adds to `commands`. */
export function* withoutCommands(entries: Entries, commands: unknown[]): Entries {
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry[0] !== ROW_COMMAND) yield entry
    else if (commands.push(entry[1]) > 1) throw refuse('There is more than one')
  }
}

function refuse(what: string): FormPayloadError {
  return new FormPayloadError(
    'bad-request',
    `${what} in "${ROW_COMMAND}". Render row buttons with field.button().`,
  )
}

function decode(text: unknown, { budget }: Parsing): unknown[] {
  budget.spend(1)
  if (typeof text === 'string') measureJson(text, ROW_COMMAND, budget)
  try {
    const command: unknown = JSON.parse(text as string)
    if (Array.isArray(command) && typeof command[1] === 'string') return command
  } catch {
    // Refused below.
  }
  throw refuse('There is no command')
}

/** The payload after the command of a row button that was pressed without JavaScript. */
export function applyRowCommand(payload: Payload, text: unknown, shapes: Shapes, parsing: Parsing): Payload {
  const [command, name, ...given] = decode(text, parsing) as [unknown, string, ...unknown[]]
  const noList = (): FormPayloadError => refuse(`"${excerpt(name)}" is no list`)
  assertNameLength(name)
  const path = ((): ReturnType<typeof parsePath> => {
    try {
      return parsePath(name, parsing.options)
    } catch {
      throw noList()
    }
  })()
  parsing.budget.assertDepth(path.length + 1, name)
  const list = getIn(payload, path) ?? []
  // An empty list sends nothing, so it may be missing, but the rows around it may not.
  const isReachable = path.every((key, depth) => {
    const around = getIn(payload, path.slice(0, depth))
    return typeof key === 'number'
      ? isPlain(getIn(around, [key])) || (depth === path.length - 1 && isPlain(around) && key in around)
      : isPlain(around ?? {}) && !Array.isArray(around)
  })
  const isKnown =
    !schemaShapeAt(shapes, []) ||
    schemaShapeAt(shapes, path)?.container === 'array' ||
    list === getIn(payload, path)
  if (!Array.isArray(list) || !isReachable || !isKnown) throw noList()

  const rows: unknown[] = [...(list as unknown[])]
  const isPlace = (index: unknown): boolean =>
    Number.isInteger(index) && (index as number) >= 0 && (index as number) < rows.length
  const [from, to] = given as [number, number]
  if (command === 'append' && given.length < 2) {
    const listShapes = path.reduce(shapesAt, shapes)
    const holdsObjects =
      rows.some(isObject) || shapesAt(listShapes, rows.length).some(({ container }) => container === 'object')
    const added = { [rows.length]: given.length ? given[0] : holdsObjects ? {} : null }
    convertAll(added, name, listShapes, parsing)
    rows.push(added[rows.length])
  } else if (command === 'remove' && given.length === 1 && isPlace(from)) rows.splice(from, 1)
  else if (command === 'move' && given.length === 2 && given.every(isPlace))
    rows.splice(to, 0, ...rows.splice(from, 1))
  else throw refuse(`"${excerpt(name)}" has no such command or row`)
  return setIn(payload, path, rows) as Payload
}
