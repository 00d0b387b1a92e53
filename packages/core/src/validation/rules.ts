import { getOwn, isObject } from '../paths/access'
import { parseName, toKey, type NameOptions, type Path, type Segment } from '../paths/parse-name'
import type { Finding } from './issue'

/** What a rule says of a value: a message when it is wrong, and nothing when it is right. */
export type RuleResult = string | { message: string; meta?: unknown } | undefined | null | false

export interface RuleContext<Payload> {
  /** A rule that reads this runs again when any field changes; one that does not, when its own does. */
  payload: Payload
  /** Aborted once the result is no longer wanted. */
  signal: AbortSignal
}

/** A check of one field, sync or async. */
export type Rule<Value = unknown, Payload = unknown> = (
  value: Value,
  context: RuleContext<Payload>,
) => RuleResult | Promise<RuleResult>

/** A rule, and one place that it applies to. */
export interface RuleCall {
  pattern: string
  rule: Rule
  path: Path
  value: unknown
}

function follow(value: unknown, segments: Segment[], path: Path): [Path, unknown][] {
  const segment = segments[path.length]
  if (segment === undefined) return [[path, value]]
  const keys = segment === null ? Object.keys(isObject(value) ? value : {}) : [segment]
  return keys.flatMap((key) => {
    const item = getOwn(value, key)
    return segment === null && item === undefined ? [] : follow(item, segments, [...path, toKey(key)])
  })
}

/** The places that a pattern stands for, with their values. */
export function placesOf(payload: unknown, pattern: string, { nested }: NameOptions): [Path, unknown][] {
  return follow(payload, pattern ? parseName(pattern, { nested }) : [], [])
}

/** Every call that the rules ask for: `items[].qty` makes one for each row. */
export function ruleCalls(rules: object | undefined, payload: unknown, options: NameOptions): RuleCall[] {
  return Object.entries((rules ?? {}) as Record<string, Rule | undefined>).flatMap(([pattern, rule]) => {
    return rule
      ? placesOf(payload, pattern, options).map(([path, value]) => ({ pattern, rule, path, value }))
      : []
  })
}

export function ruleFindings(path: Path, result: RuleResult): Finding[] {
  if (!result) return []
  return [{ ...(typeof result === 'string' ? { message: result } : result), path, source: 'rule' }]
}
