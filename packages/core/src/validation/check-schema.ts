import { getIn, setIn } from '../paths/access'
import type { Path } from '../paths/parse-name'
import { startsWith } from '../paths/path'
import { settleBranches } from '../shapes/settle-branches'
import { schemaShapeAt } from '../shapes/shape'
import { isBlank, isDate } from '../values/kinds'
import { andThen, isThenable, orElse, type Finding } from './issue'
import {
  blankOptionalGroups,
  isUnfilled,
  otherGroupReadings,
  otherReadings,
  refusedNulls,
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
const MAX_TRIALS = 64

/** Effect 3 adds, to each issue inside an optional object, that the object is not nothing either. */
function isSideEffect({ path, issue }: Complaint, at: number, all: Complaint[]): boolean {
  return (
    at > 0 &&
    /^Expected (undefined|null), actual [{[]/.test(issue.message) &&
    startsWith(all[at - 1]!.path, path)
  )
}

const idOf = (path: Path): string => path.join('\0')

/**
 * Checks data against a schema. Controls cannot say "absent", so a blank that its own field refuses is tried as
 * that, and so is an optional group of blanks. Text whose type a union left open is tried as each. If that fails
 * too, the first message stands. With more than `enough` errors that no retry can mend, none is made.
 */
export function checkSchema(
  schema: Schema,
  given: unknown,
  typed: Typed,
  enough = Infinity,
): Verdict | Promise<Verdict> {
  const data = settleBranches(given, typed.shapes, typed.parse)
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

  /** Whether the blank in `input` is refused by its field's own schema, rather than by a check across fields. */
  function isOwn(complaint: Complaint, input: unknown): boolean | Promise<boolean> {
    const { path } = complaint
    const [value, shape] = [getIn(input, path), schemaShapeAt(typed.shapes, path, data)]
    if (value === null ? shape?.takesNull : value === '' && shape?.takesEmptyText) return false
    return isOwnComplaint(schema, input, complaint, () => trials++ < MAX_TRIALS)
  }

  /** Starts the retries that a complaint calls for. Gives `false` if it stands. */
  function consider(complaint: Complaint): boolean | Promise<boolean> {
    const { path } = complaint
    if (mendsGroup(complaint)) return true
    if (complaint.issue.code === 'union')
      for (const inner of refusedNulls(getIn(data, path), schemaShapeAt(typed.shapes, path, data), path))
        if (!seen.has(idOf(inner)) && seen.add(idOf(inner)))
          retry(inner, otherReadings(data, { ...complaint, path: inner }, typed))
    const readings = otherReadings(data, complaint, typed)
    if (!readings.length || seen.has(idOf(path))) return retries.has(idOf(path))
    seen.add(idOf(path))
    const value = getIn(data, path)
    if (!isBlank(value)) return retry(path, readings)
    return andThen(isOwn(complaint, data), (own) => own && retry(path, readings))
  }

  /** The places whose retry did not help. A blank that only a check across fields refuses has helped. */
  function failingIn(input: unknown, complaints: Complaint[]): string[] | Promise<string[]> {
    const ids = complaints.map((complaint) => {
      const { path } = complaint
      // Yup makes an absent group anew, and then objects to what is in it.
      const id = retries.size
        ? (path.map((_, depth) => idOf(path.slice(0, depth + 1))).find((each) => retries.has(each)) ?? '')
        : ''
      const readings = retries.get(id)?.readings ?? []
      return readings.length > 1 && isBlank(readings[0])
        ? andThen(isOwn(complaint, input), (own) => (own ? id : ''))
        : id
    })
    return ids.some(isThenable) ? Promise.all(ids.map(async (id) => id)) : (ids as string[])
  }

  /** Moves on the retries that did not help, and says whether there were any. */
  function dropFailed({ output }: Judgement, failing: Set<string>): boolean {
    let failed = false
    for (const [id, { path, readings }] of retries) {
      const made = getIn(output, path) ?? false
      const isBlankAgain = readings[0] === undefined && made !== false && isUnfilled(made)
      const isCoerced =
        (readings[0] ?? null) === null &&
        (/^(null|undefined)$/.test(typeof made === 'string' ? made : '') || (isDate(made) && !+made))
      // Text that reads as a number is better told that it is too small, than that it is no number.
      const isLastValue =
        readings.length === 1 && typeof getIn(data, path) === 'string' && !isBlank(getIn(data, path))
      if (!isBlankAgain && !isCoerced && (!failing.has(id) || isLastValue)) continue
      failed = true
      readings.shift()
      if (!readings.length) retries.delete(id)
    }
    return failed
  }

  function go(first: Judgement, last: Judgement, rounds: number): Judgement | Promise<Judgement> {
    const complaints = last.complaints.flatMap(spellOut)
    return andThen(failingIn(last.input, complaints), (ids) =>
      goOn(first, last, rounds, complaints, dropFailed(last, new Set(ids))),
    )
  }

  function goOn(
    first: Judgement,
    last: Judgement,
    rounds: number,
    complaints: Complaint[],
    failed: boolean,
  ): Judgement | Promise<Judgement> {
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
        .filter((complaint, at) => !isSideEffect(complaint, at, complaints))
        .slice(0, enough + 1)
        .map(({ path, issue }) => ({ path, message: issue.message, source: 'schema' })),
    }),
  )
}
