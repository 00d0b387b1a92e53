import type { NameOptions, Path } from '../paths/parse-name'
import { formatPath } from '../paths/path'

/** One thing that is wrong with a payload. */
export interface Issue {
  /** In canonical spelling, such as `items[0].qty`. `''` is the form as a whole. */
  path: string
  message: string
  /** What found it: a native constraint, a type that could not read the text, or one of your checks. */
  source: 'native' | 'value' | 'schema' | 'rule' | 'server'
  /** Whatever a rule gave beside its message. */
  meta?: unknown
}

/** The first message for each path. The key `''` is the form as a whole. */
export type Errors = Readonly<Partial<Record<string, string>>>

/** An issue whose path is not spelled yet, so that it can move with its row. */
export interface Finding extends Omit<Issue, 'path'> {
  path: Path
  /** The control that it is about, where that is known. Only the page looks inside. */
  control?: object
}

export function toIssues(findings: Finding[], options: NameOptions): Issue[] {
  return findings.map(({ control, ...finding }) => ({ ...finding, path: formatPath(finding.path, options) }))
}

export function toErrors(issues: Issue[]): Errors {
  const first = new Map<string, string>()
  for (const { path, message } of issues) if (!first.has(path)) first.set(path, message)
  return Object.fromEntries(first)
}

export function messageOf(error: unknown): string {
  return (error as Partial<Error> | null)?.message ?? String(error)
}

/** Goes on at once when it can: a submit event can only be let through before it ends. */
export function andThen<A, B>(value: A | PromiseLike<A>, next: (value: A) => B | Promise<B>): B | Promise<B> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value)
}

/** Runs `work`, and gives `fallback` if it throws or rejects. */
export function orElse<Value>(work: () => Value | Promise<Value>, fallback: Value): Value | Promise<Value> {
  try {
    const result = work()
    return isThenable(result) ? Promise.resolve(result).catch(() => fallback) : result
  } catch {
    return fallback
  }
}

export function isThenable<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | null | undefined)?.then === 'function'
}
