import { isObject, setIn, type Payload } from '../paths/access'
import { toKey, type Key, type Path } from '../paths/parse-name'
import { readSchema } from '../schemas/read-schema'
import { declaredShapes } from '../shapes/shape'
import { toErrors, toIssues, type Errors, type Finding } from '../validation/issue'
import type { Draft, PathPattern, Rules } from '../validation/path-types'
import { placesOf, ruleCalls, ruleFindings } from '../validation/rules'
import { checkSchema } from '../validation/check-schema'
import type { Schema } from '../validation/schema'
import { isFile, isPlain, toList } from '../values/kinds'
import { parseDate } from '../values/parse-date'
import { DATE, mendFor, parseText, type ValueType } from '../values/value-types'
import { convertJson } from './convert-json'
import type { Parsing } from './entry-value'
import { createBudget } from './limits'
import { assertEntries, buildPayload, type Entries, type ParseOptions } from './parse-entries'
import { readRequest, type BodyOptions } from './read-request'
import { isFetchRequest, isRequest, type AnyRequest } from './request-bytes'
import { applyRowCommand, withoutCommands } from './row-command'
import { namedZone } from './time-zone'

/** How a submission is parsed and checked. */
export interface SubmissionOptions<T = Payload> extends ParseOptions, BodyOptions {
  /** Validates the payload, and gives fields their types. `types` wins. */
  schema?: Schema
  rules?: Rules<T>
  /** The paths that a failure's `payload` leaves out, such as passwords. `[]` stands for every row. */
  secrets?: readonly PathPattern<T>[]
  /** How many errors a failure lists. If there are more, the one for `''` says so. Default 100. */
  maxErrors?: number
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

/** Calls `visit` for each value that is no text, number, boolean or container. `path` is reused between the calls. */
function visitObjects(value: unknown, visit: (leaf: unknown, path: Path) => void, path: Key[] = []): void {
  if (!isPlain(value)) return visit(value, path)
  for (const key of Object.keys(value)) {
    const item = value[key]
    if (typeof item !== 'bigint' && !isObject(item)) continue
    path.push(Array.isArray(value) ? +key : toKey(key))
    visitObjects(item, visit, path)
    path.pop()
  }
}

/** The first errors. Each costs a sender a few bytes, so without a limit the answer could dwarf the request. */
function firstErrors(findings: Finding[], max: number, options: ParseOptions): Errors {
  const errors = toErrors(toIssues(findings.slice(0, max), options))
  const more = `There are more errors than the first ${max}. Mend those, and submit again.`
  return findings.length > max ? { ...errors, '': errors[''] ? `${errors['']} ${more}` : more } : errors
}

/** What the user sent, in a form that any framework can serialise. */
function sendable(parsed: Payload, { secrets = [], nested }: SubmissionOptions): Payload {
  const owned = new WeakSet()
  let payload: unknown = parsed
  visitObjects(parsed, (leaf, path) => {
    const text = leaf instanceof Unreadable ? leaf.text : typeof leaf === 'bigint' ? `${leaf}` : undefined
    if (text !== undefined || isFile(leaf)) payload = setIn(payload, path, text ?? null, { owned })
  })
  for (const pattern of secrets)
    for (const [path] of placesOf(payload, pattern, { nested }))
      payload = setIn(payload, path, undefined, { owned })
  return payload as Payload
}

/** Holds the entries, as many as the limit lets it. */
function listEntries(entries: Entries, options: ParseOptions): Entries {
  const budget = createBudget(options)
  return Array.from(entries, (entry) => (budget.spend(1), entry))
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

/** Parses a request, or its entries, with the types of `schema`, and validates it as the store does. */
export function parseSubmission<T = Payload, Data = T>(
  input: AnyRequest | Entries,
  options: SubmissionOptions<NoInfer<T>> & { schema: Schema<T, Data> },
): Promise<Submission<T, Data>>
/** Parses a request, or its entries, and checks it against `types` and `rules`. */
export function parseSubmission<T = Payload>(
  input: AnyRequest | Entries,
  options?: Omit<SubmissionOptions<NoInfer<T>>, 'schema'>,
): Promise<Submission<T>>
export async function parseSubmission(
  input: AnyRequest | Entries,
  options: SubmissionOptions = {},
): Promise<Submission> {
  const { schema, rules, timeZone, maxErrors = 100 } = options
  const shapes = [...declaredShapes(options), ...readSchema(schema)]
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
  const commands: unknown[] = []
  const entries =
    'json' in body ? [] : listEntries(withoutCommands(assertEntries(body.entries), commands), options)
  if (commands.length) {
    // Nothing is saved, so all comes back as it was typed.
    const asTyped = { ...parsing, options: { ...options, trim: false, empty: undefined, map: undefined } }
    const payload = applyRowCommand(buildPayload(entries, shapes, asTyped), commands[0], shapes, asTyped)
    return { ok: false, errors: {}, payload: sendable(payload, options) }
  }
  const parsed =
    'json' in body ? convertJson(body.json, shapes, parsing) : buildPayload(entries, shapes, parsing)

  const unread: Finding[] = []
  const owned = new WeakSet()
  let payload: unknown = parsed
  visitObjects(readable ? {} : parsed, (leaf, path) => {
    if (!(leaf instanceof Unreadable)) return
    if (unread.length <= maxErrors) unread.push({ path: [...path], message: leaf.message, source: 'value' })
    payload = setIn(payload, path, null, { owned })
  })
  const parse = (text: string, type: ValueType): unknown =>
    type === DATE ? parseDate(text, parsing.zone) : parseText(text, type)
  // Once the answer is full, nothing that a check finds could be told.
  const isFull = unread.length > maxErrors
  const verdict =
    schema && !isFull
      ? await checkSchema(schema, payload, { shapes, parse }, maxErrors)
      : { output: payload, findings: [] }
  const { signal } = isRequest(input) && isFetchRequest(input) ? input : new AbortController()
  const ofRules = await Promise.all(
    ruleCalls(isFull || verdict.findings.length > maxErrors ? {} : rules, payload, options).map(
      async ({ rule, value, path }) => ruleFindings(path, await rule(value, { payload, signal })),
    ),
  )

  // The schema objects to the `null` in place of unreadable text too.
  const unreadAt = new Set(unread.map(({ path }) => path.join('\0')))
  const others = [...verdict.findings, ...ofRules.flat()].filter(({ path }) => !unreadAt.has(path.join('\0')))
  if (!unread.length && !others.length) return { ok: true, data: verdict.output as Payload }
  return {
    ok: false,
    errors: firstErrors([...unread, ...others], maxErrors, options),
    payload: sendable(parsed, options),
  }
}
