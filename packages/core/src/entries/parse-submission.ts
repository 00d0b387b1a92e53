import { createSparse, type Payload } from '../paths/access'
import { toKey, type Path } from '../paths/parse-name'
import { schemaShapes } from '../shapes/from-schema'
import { declaredShapes } from '../shapes/shape'
import { toErrors, toIssues, type Errors, type Finding } from '../validation/issue'
import type { Draft, Rules } from '../validation/path-types'
import { ruleCalls, ruleFindings } from '../validation/rules'
import { checkSchema, type Schema } from '../validation/schema'
import { isFile, isPlain, toList } from '../values/kinds'
import { parseDate } from '../values/parse-date'
import { DATE, mendFor } from '../values/value-types'
import { convertJson } from './convert-json'
import type { Parsing } from './entry-value'
import { createBudget } from './limits'
import { buildPayload, type Entries, type ParseOptions } from './parse-entries'
import { isRequest, readRequest, type BodyOptions } from './read-request'
import { namedZone } from './time-zone'

/** How a submission is parsed and checked. */
export interface SubmissionOptions<T = Payload> extends ParseOptions, BodyOptions {
  /** Validates the payload, and gives fields their types if it offers JSON Schema. `types` wins. */
  schema?: Schema
  rules?: Rules<T>
}

/** The checked data, or the errors and what was sent. Both of those can go back to the form. */
export type Submission<T = Payload, Data = Draft<T>> =
  { ok: true; data: Data } | { ok: false; errors: Errors; payload: Draft<T> }

/** Holds the place of text that its type cannot hold, until the payload is built and its path is known. */
class Unreadable {
  constructor(
    readonly text: string,
    readonly message: string,
  ) {}
}

const NEEDS_ZONE = 'This date and time has no zone. The server has to set the timeZone option to read it.'

function mapLeaves(value: unknown, change: (leaf: unknown, path: Path) => unknown, path: Path = []): unknown {
  if (!isPlain(value)) return change(value, path)
  if (Array.isArray(value)) return value.map((item, at) => mapLeaves(item, change, [...path, at]))
  const keys = Object.keys(value).map(toKey)
  const copy = typeof keys[0] === 'number' ? createSparse() : {}
  for (const key of keys) {
    const item = mapLeaves(value[key], change, [...path, key])
    // Not assigned, since a `json` field may hold the key `__proto__`.
    Object.defineProperty(copy, key, { value: item, enumerable: true, writable: true, configurable: true })
  }
  return copy
}

/** Keeps the stand-ins from the user's `map`, which would lose their errors. */
function guardMap(options: ParseOptions): ParseOptions {
  if (!options.map) return options
  return {
    ...options,
    map: (value, field) =>
      toList(value).some((item) => item instanceof Unreadable) ? value : options.map!(value, field),
  }
}

/** What the user sent, in a form that any framework can serialise. */
function sendable(leaf: unknown): unknown {
  return leaf instanceof Unreadable ? leaf.text : isFile(leaf) ? null : leaf
}

/** Parses a request, or its entries, with the types of `schema`, and validates it as the store does. */
export function parseSubmission<T = Payload, Data = T>(
  input: Request | Entries,
  options: SubmissionOptions<NoInfer<T>> & { schema: Schema<T, Data> },
): Promise<Submission<T, Data>>
/** Parses a request, or its entries, and checks it against `types` and `rules`. */
export function parseSubmission<T = Payload>(
  input: Request | Entries,
  options?: Omit<SubmissionOptions<NoInfer<T>>, 'schema'>,
): Promise<Submission<T>>
export async function parseSubmission(
  input: Request | Entries,
  options: SubmissionOptions = {},
): Promise<Submission> {
  const { schema, rules, timeZone } = options
  const shapes = [...declaredShapes(options), ...schemaShapes(schema)]
  let readable = true
  const parsing: Parsing = {
    options: guardMap(options),
    budget: createBudget(options),
    // The server's own zone says nothing of the user's.
    zone: timeZone ? namedZone(timeZone) : () => NaN,
    unreadable(text, type) {
      readable = false
      return new Unreadable(
        text,
        type === DATE && !timeZone && parseDate(text, Number) ? NEEDS_ZONE : mendFor(type),
      )
    },
  }
  const body = isRequest(input) ? await readRequest(input, options) : { entries: input }
  const parsed =
    'json' in body ? convertJson(body.json, shapes, parsing) : buildPayload(body.entries, shapes, parsing)

  const unread: Finding[] = []
  const setAside = (leaf: unknown, path: Path): unknown =>
    leaf instanceof Unreadable ? (unread.push({ path, message: leaf.message, source: 'value' }), null) : leaf
  const payload = readable ? parsed : mapLeaves(parsed, setAside)
  const verdict = schema ? await checkSchema(schema, payload) : { output: payload, findings: [] }
  const { signal } = isRequest(input) ? input : new AbortController()
  const ofRules = await Promise.all(
    ruleCalls(rules, payload, options).map(async ({ rule, value, path }) =>
      ruleFindings(path, await rule(value, { payload, signal })),
    ),
  )

  const findings = [...unread, ...verdict.findings, ...ofRules.flat()]
  if (!findings.length) return { ok: true, data: verdict.output as Payload }
  return {
    ok: false,
    errors: toErrors(toIssues(findings, options)),
    payload: mapLeaves(parsed, sendable) as Payload,
  }
}
