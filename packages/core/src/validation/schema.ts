import { isObject } from '../paths/access'
import { toKey, type Path } from '../paths/parse-name'
import { andThen, isThenable, messageOf } from './issue'

export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] }

/** The part of https://standardschema.dev that we use. */
interface StandardSchema<Input, Output> {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** Any Standard Schema (Zod, Valibot, ArkType and more), or an object whose `parse` throws on bad data. */
export type Schema<Input = unknown, Output = Input> =
  StandardSchema<Input, Output> | { parse(data: unknown): Output | Promise<Output>; '~standard'?: undefined }

/** One of a schema's issues, with what its library adds to the standard. */
export interface Complaint {
  path: Path
  issue: StandardIssue & {
    /** Zod: the kind of issue, and those of each branch of a union. */
    code?: string
    errors?: StandardIssue[][]
    unionErrors?: { issues: StandardIssue[] }[]
    /** Valibot: what the check looked at, and the issues of all branches. */
    kind?: string
    input?: unknown
    issues?: StandardIssue[]
  }
}

/** What one run of a schema said. */
export interface Judgement {
  input: unknown
  output?: unknown
  complaints: Complaint[]
}

function toComplaint(issue: StandardIssue, above: Path = []): Complaint {
  const path = [...above]
  for (const step of issue.path ?? []) {
    const key = isObject(step) ? step.key : step
    path.push(typeof key === 'number' ? key : toKey(String(key)))
  }
  return { path, issue }
}

/** Valibot lists the issues of all branches in a row. Where the keys start over, another branch begins. */
function splitBranches(issues: StandardIssue[], input: unknown): StandardIssue[][] {
  const keys = Object.keys(input ?? {})
  const branches: StandardIssue[][] = []
  let last = Infinity
  for (const issue of Array.isArray(issues) ? issues : []) {
    const [key] = toComplaint(issue).path
    const place = keys.indexOf(`${key}`)
    // A missing key has no place in that order.
    if (place < 0 && key !== undefined) continue
    if (place <= last) branches.push([])
    branches.at(-1)!.push(issue)
    last = place
  }
  return branches
}

/** For a union that no branch fits, what each branch objects to. */
export function branchesOf({ path, issue }: Complaint): Complaint[][] {
  const branches =
    issue.errors ??
    issue.unionErrors?.map(({ issues }) => issues) ??
    (issue.issues && splitBranches(issue.issues, issue.input))
  if (!Array.isArray(branches) || !branches.every(Array.isArray)) return []
  // Only Zod 3 gives whole paths.
  return branches.map((issues) => issues.map((inner) => toComplaint(inner, issue.unionErrors ? [] : path)))
}

/** Runs a schema once. */
export function judge(schema: Schema, input: unknown): Judgement | Promise<Judgement> {
  const accept = (output: unknown): Judgement => ({ input, output, complaints: [] })
  const reject = (issues: readonly StandardIssue[]): Judgement => ({
    input,
    complaints: Array.from(issues, (issue) => toComplaint(issue)),
  })
  if (schema['~standard'])
    return andThen(schema['~standard'].validate(input), (result) =>
      result.issues ? reject(result.issues) : accept(result.value),
    )
  const fail = (error: unknown): Judgement => reject([{ message: messageOf(error) }])
  try {
    const output = schema.parse(input)
    return isThenable(output) ? Promise.resolve(output).then(accept, fail) : accept(output)
  } catch (error) {
    return fail(error)
  }
}
