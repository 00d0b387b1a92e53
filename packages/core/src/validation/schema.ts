import { getIn, isObject, setIn } from '../paths/access'
import { toKey, type Path } from '../paths/parse-name'
import { isBlank } from '../values/kinds'
import { andThen, isThenable, messageOf, type Finding } from './issue'

interface StandardIssue {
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

export interface Verdict {
  /** What passed: the data, without the blanks that had to count as absent. */
  input?: unknown
  output?: unknown
  findings: Finding[]
}

function toFinding({ message, path = [] }: StandardIssue): Finding {
  const keys = Array.from(path, (step) => toKey(String(isObject(step) ? step.key : step)))
  return { path: keys, message, source: 'schema' }
}

function judge(schema: Schema, data: unknown): Verdict | Promise<Verdict> {
  if (schema['~standard']) {
    return andThen(schema['~standard'].validate(data), (result) =>
      result.issues
        ? { findings: Array.from(result.issues, toFinding) }
        : { input: data, output: result.value, findings: [] },
    )
  }
  const reject = (error: unknown): Verdict => ({
    findings: [{ path: [], message: messageOf(error), source: 'schema' }],
  })
  const accept = (output: unknown): Verdict => ({ input: data, output, findings: [] })
  try {
    const output = schema.parse(data)
    return isThenable(output) ? Promise.resolve(output).then(accept, reject) : accept(output)
  } catch (error) {
    return reject(error)
  }
}

/**
 * Checks data against a schema. A blank that it rejects is tried again as absent, because an optional
 * field that is left empty is not in error. If that fails too, the first message stands.
 */
export function checkSchema(schema: Schema, data: unknown): Verdict | Promise<Verdict> {
  const id = (path: Path): string => JSON.stringify(path)
  const without = (blanks: Finding[]): Verdict | Promise<Verdict> => {
    const owned = new WeakSet()
    return judge(
      schema,
      blanks.reduce((rest, { path }) => setIn(rest, path, undefined, { owned }), data),
    )
  }
  return andThen(judge(schema, data), (first) => {
    const blanks = first.findings.filter(({ path }) => path.length && isBlank(getIn(data, path)))
    if (!blanks.length) return first
    return andThen(without(blanks), (second) => {
      const failing = new Set(second.findings.map(({ path }) => id(path)))
      const optional = blanks.filter(({ path }) => !failing.has(id(path)))
      if (optional.length === blanks.length) return second
      // The required blanks go back in, as a missing key stops a schema's checks across fields.
      return optional.length ? without(optional) : first
    })
  })
}
