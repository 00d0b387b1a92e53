// How a value differs from the baseline's, as JSON. This is version 1 of the format in docs/drafts.md.

type Keyed = Record<string, unknown>

/** A row is the baseline's with that id or at that index, or else a new one. */
type RowPatch = [from: string | number | null, patch?: Patch]

export type Patch =
  | string
  | number
  | boolean
  | null
  | ['date' | 'bigint', string]
  | ['object' | 'keys', Record<string, Patch>]
  | ['list', RowPatch[], removedIds: unknown[]]

export interface Patching {
  idKey: string
  isLeftOut(path: string): boolean
  /** A list at one of these paths is one field's value, such as the picks of some boxes. */
  changed?: readonly string[]
}

function isPlain(value: unknown): value is Keyed {
  return !!value && [null, Object.prototype].includes(Object.getPrototypeOf(value) as null)
}

/** An id as text, since a hidden input may have carried it. It is `''` where there is none. */
export function textOf(id: unknown): string {
  return isPlain(id) ? JSON.stringify(id) : `${(id as string | undefined) ?? ''}`
}

const idOf = (row: unknown, idKey: string): string => textOf(isPlain(row) ? row[idKey] : '')

const rowsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

/** Gives `undefined` for a value that is the same, or that is not to be stored. */
export function toPatch(
  mine: unknown,
  base: unknown,
  path: string,
  how: Patching,
  above: unknown[] = [],
): Patch | undefined {
  const inner = (value: unknown, old: unknown, key: string | number): Patch | undefined =>
    toPatch(value, old, `${path}[${JSON.stringify(key)}]`, how, [...above, mine])
  const id = (row: unknown): string => idOf(row, how.idKey)
  if (mine === base || above.includes(mine) || how.isLeftOut(path)) return undefined
  if (mine instanceof Date)
    return base instanceof Date && +mine === +base ? undefined : mine.toJSON() && ['date', mine.toJSON()]
  if (typeof mine === 'bigint') return ['bigint', `${mine}`]
  if (Array.isArray(mine)) {
    const old = rowsOf(base)
    // A row is known by its id, or else by all that it holds.
    const nameOf = (row: unknown): string =>
      id(row) ||
      JSON.stringify(toPatch(row, undefined, '', { ...how, isLeftOut: () => false }, [...above, mine]))
    const [was, is] = [old.map(nameOf), mine.map(nameOf)]
    const isInPlace =
      !how.changed?.includes(path) &&
      was.length === is.length &&
      is.every(
        (name, index) => name === was[index] || !(id(mine[index]) || id(old[index]) || was.includes(name)),
      )
    const rows = Array.from(mine, (row, index): RowPatch => {
      const at = isInPlace ? index : was.indexOf(is[index]!)
      // An index says little once rows have moved, so the record gives such a row only what is left out.
      const patch = inner(row, isInPlace || id(row) ? old[at] : undefined, index)
      if (at >= 0 && isPlain(row) && !isInPlace && patch) (patch as string[])[0] = 'keys'
      const from = at < 0 ? null : id(row) || at
      return patch === undefined ? [from] : [from, patch]
    })
    return base && isInPlace && rows.every((row) => row.length < 2)
      ? undefined
      : ['list', rows, old.map(id).filter((each) => each && !is.includes(each))]
  }
  // A file, or an instance of another class, could not be made again.
  if (!isPlain(mine)) return Object(mine) === mine ? undefined : (mine as Patch)
  const isEdited =
    isPlain(base) && id(base) === id(mine) && (id(mine) || Object.keys(base).every((key) => key in mine))
  const entries = Object.keys(mine)
    .map((key) => [key, inner(mine[key], isEdited ? base[key] : undefined, key)] as const)
    .filter(([, patch]) => patch !== undefined)
  return isEdited && !entries.length
    ? undefined
    : [isEdited ? 'keys' : 'object', Object.fromEntries(entries) as Record<string, Patch>]
}

/** What a patch makes of the baseline's value. Throws on one that is damaged. */
export function fromPatch(patch: Patch | undefined, base: unknown, idKey: string): unknown {
  if (Object(patch) !== patch) return patch === undefined ? base : patch
  const [kind, content, removed] = patch as [string, never, unknown[]]
  if (kind === 'bigint') return BigInt(content)
  if (kind === 'date') return new Date(new Date(content).toISOString())
  if (kind === 'list') {
    const [old, rows] = [rowsOf(base), content as RowPatch[]]
    const find = (from: unknown): unknown => old.find((row, index) => from === (idOf(row, idKey) || index))
    // A row that the record has lost goes, unless it was edited. One that it has gained comes last.
    const kept = rows
      .map(([from, edit]) => fromPatch(edit, find(from), idKey))
      .filter((row) => row !== undefined)
    const seen = ['', ...removed, ...kept.map((row) => idOf(row, idKey))]
    return [...kept, ...old.filter((row) => !seen.includes(idOf(row, idKey)))]
  }
  if (kind !== 'keys' && kind !== 'object') throw new Error(kind)
  const old = kind === 'keys' && isPlain(base) ? base : {}
  const entries = Object.entries<Patch>(content).filter(([key]) => key !== '__proto__')
  return {
    ...old,
    ...Object.fromEntries(entries.map(([key, edit]) => [key, fromPatch(edit, old[key], idKey)])),
  }
}
