import type { NameOptions, Path } from '../../paths/parse-name'
import { isThenable, messageOf, type Finding } from '../../validation/issue'
import { ruleCalls, ruleFindings, type RuleCall, type RuleResult } from '../../validation/rules'
import { equal } from '../../values/equal'
import type { SubmittedData } from '../../validation/submitted'
import type { RowMove } from '../model/row-move'

export interface RuleOptions extends NameOptions {
  rules?: object
  debounce?: number
}

interface Run extends RuleCall {
  /** The newest payload, for a rule that reads it after a wait. */
  data: unknown
  /** The payload that the rule read, if it read it. */
  payload?: unknown
  /** Until this run ends, the last one's result stands, so that a message does not flicker. */
  result: RuleResult
  pending: boolean
  controller: AbortController
  /** Set while the run waits out the debounce. */
  timer?: ReturnType<typeof setTimeout>
}

interface RuleRequest {
  /** The paths whose rules should run. */
  wanted: (path: Path) => boolean
  /** Skip the debounce. */
  now: boolean
  /** Repeat the checks that have ended, as what they asked about may have changed. */
  again: boolean
}

export interface RuleRunner {
  /** Brings the `wanted` rules up to date. */
  run(data: SubmittedData, request: RuleRequest): void
  findings(): Finding[]
  /** Whether a rule is running, of all or of those that `concerns` picks by path. */
  isPending(concerns?: (path: Path) => boolean): boolean
  move(move: RowMove): void
  stop(): void
}

function cancel(run: Run): void {
  clearTimeout(run.timer)
  if (run.pending) run.controller.abort()
}

/** Runs a store's rules. `onResult` is called when one ends later than the call that started it. */
export function createRuleRunner(options: RuleOptions, onResult: () => void): RuleRunner {
  let runs = new Map<string, Run>()
  const idOf = ({ pattern, path }: RuleCall): string => JSON.stringify([pattern, path])

  function start(run: Run): void {
    const { signal } = run.controller
    clearTimeout(run.timer)
    run.timer = undefined
    const end = (result: RuleResult): void => void Object.assign(run, { result, pending: false })
    // A check that could not be made must not let the value through.
    const failure = (error: unknown): RuleResult => ({ message: messageOf(error), meta: error })
    try {
      const result = run.rule(run.value, {
        get payload() {
          return (run.payload = run.data)
        },
        signal,
      })
      if (!isThenable(result)) return end(result)
      void Promise.resolve(result)
        .catch(failure)
        .then((late) => {
          if (signal.aborted) return
          end(late)
          onResult()
        })
    } catch (error) {
      end(failure(error))
    }
  }

  /** Makes a run, and starts it `now` or after the debounce. */
  function launch(call: RuleCall, data: unknown, result: RuleResult, now: boolean): Run {
    const { debounce } = options
    const run: Run = { ...call, data, result, pending: true, controller: new AbortController() }
    if (now || !debounce) start(run)
    else
      run.timer = setTimeout(() => {
        start(run)
        onResult()
      }, debounce)
    return run
  }

  return {
    run({ data, locate }, { wanted, now, again }) {
      const before = runs
      runs = new Map()
      // Many rules read one payload, which is compared once.
      const same = new Map<unknown, boolean>([[undefined, true]])
      const isSame = (payload: unknown): boolean =>
        same.get(payload) ?? same.set(payload, equal(payload, data)).get(payload)!
      for (const found of ruleCalls(options.rules, data, options)) {
        const call = { ...found, path: locate(found.path) }
        if (!wanted(call.path)) continue
        const id = idOf(call)
        let run = before.get(id)
        const current = run?.rule === call.rule && equal(run.value, call.value) && isSame(run.payload)
        if (run && current && (run.pending || !again)) before.delete(id)
        else run = launch(call, data, run?.result, now)
        run.data = data
        if (run.timer && now) start(run)
        runs.set(id, run)
      }
      before.forEach(cancel)
    },
    findings: () => [...runs.values()].flatMap((run) => ruleFindings(run.path, run.result)),
    isPending: (concerns) => [...runs.values()].some((run) => run.pending && (concerns?.(run.path) ?? true)),
    move(move) {
      const before = runs
      runs = new Map()
      for (const run of before.values()) {
        const path = move.path(run.path)
        if (path) runs.set(idOf(Object.assign(run, { path })), run)
        else cancel(run)
      }
    },
    stop() {
      runs.forEach(cancel)
      runs = new Map()
    },
  }
}
