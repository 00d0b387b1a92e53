import { getIn, getOwn, setIn } from '../paths/access'
import type { Path } from '../paths/parse-name'
import { startsWith } from '../paths/path'
import { andThen, orElse } from './issue'
import { branchesOf, judge, type Complaint, type Schema } from './schema'

// A field's own schema and a check across fields may report at the same path, and the standard does not say which
// one did. Libraries skip a check across fields while those fields are of the wrong type, so a trial run can tell.

const verdicts = new WeakMap<Schema, Map<string, boolean>>()
const MAX_VERDICTS = 500
const MAX_TUPLE = 16

/** The way to a field, with every other value on it spoilt. `NaN` is falsy too, for a check that runs all the same. */
function isolate(
  data: unknown,
  [key, ...rest]: Path,
  spared: (path: Path) => boolean,
  at: Path = [],
): unknown {
  if (key === undefined) return data
  const inner = isolate(getOwn(data, key), rest, spared, [...at, key])
  if (Array.isArray(data)) return setIn(data.slice(0, key as number), [key], inner)
  const others = Object.entries(data as object).map(([name, value]: [string, unknown]) => [
    name,
    spared([...at, name]) ? value : NaN,
  ])
  return Object.fromEntries([...others, [key, inner]])
}

function reportedBy(schema: Schema, data: unknown): Path[] | Promise<Path[]> {
  const pathsOf = (complaint: Complaint): Path[] => [
    complaint.path,
    ...branchesOf(complaint).flat().flatMap(pathsOf),
  ]
  return andThen(judge(schema, data), ({ complaints }) => complaints.flatMap(pathsOf))
}

function tryAlone(
  schema: Schema,
  data: unknown,
  path: Path,
  spared: Path[],
  rounds = 3,
): boolean | Promise<boolean> {
  const alone = isolate(data, path, (other) => spared.some((kept) => kept.join() === other.join()))
  const isAbout = (other: Path): boolean => startsWith(other, path)
  return andThen(reportedBy(schema, alone), (first) => {
    if (first.some(isAbout) || !rounds) return true
    // The field may not have been looked at, if a union's discriminator was spoilt. Then a wrong value passes too.
    const wrong = reportedBy(schema, setIn(alone, path, {}))
    return andThen(
      wrong,
      (second) => !second.some(isAbout) && tryAlone(schema, data, path, [...spared, ...second], rounds - 1),
    )
  })
}

/**
 * Whether it is a field's own schema that objects to its blank, rather than a check across fields. `mayTry` is asked
 * before each trial run.
 */
export function isOwnComplaint(
  schema: Schema,
  data: unknown,
  { path, issue }: Complaint,
  mayTry: () => boolean,
): boolean | Promise<boolean> {
  if (issue.kind && 'input' in issue)
    return issue.input === getIn(data, path) || (Array.isArray(issue.input) && !issue.input.length)
  if (`${issue.code}`.startsWith('invalid_')) return true
  const known = verdicts.get(schema) ?? new Map<string, boolean>()
  const id = JSON.stringify([
    path.map((key) => (typeof key === 'number' ? 0 : key)),
    getIn(data, path),
    // A message may name its row.
    issue.message.replace(/\[\d+]/g, ''),
  ])
  if (known.has(id) || !mayTry()) return known.get(id) ?? true
  if (known.size > MAX_VERDICTS) known.clear()
  verdicts.set(schema, known)
  // A row far down a list is tried as the first, since the trial costs as much as the rows before it.
  const near = path.map((key, depth) =>
    (key as number) > MAX_TUPLE && Array.isArray(getIn(data, path.slice(0, depth))) ? 0 : key,
  )
  const moved = near.reduce<unknown>(
    (all, key, depth) =>
      key === path[depth] ? all : setIn(all, near.slice(0, depth), [getIn(data, path.slice(0, depth + 1))]),
    data,
  )
  return andThen(
    orElse(() => tryAlone(schema, moved, near, []), true),
    (isOwn) => (known.set(id, isOwn), isOwn),
  )
}
