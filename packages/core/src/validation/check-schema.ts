import { getIn, setIn } from '../paths/access'
import type { Path } from '../paths/parse-name'
import { schemaShapeAt } from '../shapes/shape'
import { isBlank } from '../values/kinds'
import { andThen, isThenable, orElse, type Finding } from './issue'
import {
  blankOptionalGroups,
  isUnfilled,
  otherGroupReadings,
  otherReadings,
  type Typed,
} from './other-readings'
import { isOwnComplaint } from './own-complaint'
import { branchesOf, judge, type Complaint, type Judgement, type Schema } from './schema'

export interface Verdict {
  /** What passed: the data, without the blanks that had to count as absent. */
  input?: unknown
  output?: unknown
  findings: Finding[]
}

/** A place whose value is being tried as something else: the first of `readings`. */
interface Retry {
  path: Path
  readings: unknown[]
}

const MAX_ROUNDS = 12
const MAX_TRIALS = 8

const idOf = (path: Path): string => path.join('\0')

/**
 * Checks data against a schema. Controls cannot say "absent", so a blank that its own field refuses is tried as
 * that, and so is an optional group of blanks. Text whose type a union left open is tried as each. If that fails
 * too, the first message stands. With more than `enough` errors that no retry can mend, none is made.
 */
export function checkSchema(
  schema: Schema,
  data: unknown,
  typed: Typed,
  enough = Infinity,
): Verdict | Promise<Verdict> {
  const retries = new Map<string, Retry>()
  const seen = new Set<string>()
  let trials = 0

  function retry(path: Path, readings: unknown[]): boolean {
    if (readings.length) retries.set(idOf(path), { path, readings })
    return readings.length > 0
  }

  /** In place of a union that nothing fits, what its likeliest branch objects to. */
  function spellOut(complaint: Complaint): Complaint[] {
    const branches = branchesOf(complaint).map((branch) => branch.flatMap(spellOut))
    const cost = (branch: Complaint[]): number =>
      branch.reduce((sum, inner) => sum + (otherReadings(data, inner, typed).length ? 0.001 : 1), 0)
    return branches.length
      ? branches.reduce((best, branch) => (cost(branch) < cost(best) ? branch : best))
      : [complaint]
  }

  function mendsGroup({ path }: Complaint): boolean {
    return path.some((key, depth) => {
      if (typeof key === 'number') return false
      const group = path.slice(0, depth + 1)
      if (typeof getIn(data, group) !== 'object' || isBlank(getIn(data, group))) return false
      const id = `${idOf(group)}\0`
      if (seen.has(id)) return retries.has(idOf(group))
      seen.add(id)
      return retry(group, otherGroupReadings(data, group, typed))
    })
  }

  /** Starts the retries that a complaint calls for. Gives `false` if it stands. */
  function consider(complaint: Complaint): boolean | Promise<boolean> {
    const { path } = complaint
    if (mendsGroup(complaint)) return true
    const readings = otherReadings(data, complaint, typed)
    if (!readings.length || seen.has(idOf(path))) return retries.has(idOf(path))
    seen.add(idOf(path))
    const value = getIn(data, path)
    if (!isBlank(value)) return retry(path, readings)
    if (value === null && schemaShapeAt(typed.shapes, path)?.takesNull) return false
    return andThen(
      isOwnComplaint(schema, data, complaint, () => trials++ < MAX_TRIALS),
      (isOwn) => isOwn && retry(path, readings),
    )
  }

  /** Moves on the retries that did not help, and says whether there were any. */
  function dropFailed({ output }: Judgement, complaints: Complaint[]): boolean {
    const failing = new Set(retries.size ? complaints.map(({ path }) => idOf(path)) : [])
    let failed = false
    for (const [id, { path, readings }] of retries) {
      const made = readings[0] === undefined ? getIn(output, path) : undefined
      const isBlankAgain = made !== undefined && made !== null && made !== false && isUnfilled(made)
      // Text that reads as a number is better told that it is too small, than that it is no number.
      const isLastValue =
        readings.length === 1 && typeof getIn(data, path) === 'string' && !isBlank(getIn(data, path))
      if (!isBlankAgain && (!failing.has(id) || isLastValue)) continue
      failed = true
      readings.shift()
      if (!readings.length) retries.delete(id)
    }
    return failed
  }

  function go(first: Judgement, last: Judgement, rounds: number): Judgement | Promise<Judgement> {
    const complaints = last.complaints.flatMap(spellOut)
    const failed = dropFailed(last, complaints)
    const before = retries.size
    if (last === first && rounds === MAX_ROUNDS)
      for (const path of blankOptionalGroups(data, typed.shapes)) mendsGroup({ path, issue: { message: '' } })
    const waiting: Promise<boolean>[] = []
    let standing = 0
    for (const complaint of complaints) {
      const mends = consider(complaint)
      if (isThenable(mends)) waiting.push(mends)
      else if (!mends && ++standing > enough && last === first) return withoutRetried(first)
    }
    return andThen(waiting.length ? Promise.all(waiting) : [], () => {
      if (!failed && retries.size === before) return last
      if (!rounds) return first
      const owned = new WeakSet()
      let input = data
      for (const { path, readings } of retries.values()) input = setIn(input, path, readings[0], { owned })
      // A function of the schema's may throw on what it was never meant to get.
      const next = retries.size ? orElse(() => judge(schema, input), undefined) : first
      return andThen(next, (judged) => (judged ? go(first, judged, rounds - 1) : first))
    })
  }

  function withoutRetried(first: Judgement): Judgement {
    const mayPass = ({ path }: Complaint): boolean =>
      path.some((_, depth) => retries.has(idOf(path.slice(0, depth + 1))))
    return retries.size ? { ...first, complaints: first.complaints.filter((each) => !mayPass(each)) } : first
  }

  return andThen(
    andThen(judge(schema, data), (first) => go(first, first, MAX_ROUNDS)),
    ({ input, output, complaints }) => ({
      input,
      output,
      findings: complaints
        .slice(0, enough + 1)
        .map(({ path, issue }) => ({ path, message: issue.message, source: 'schema' })),
    }),
  )
}
