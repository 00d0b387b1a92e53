import { isThenable, messageOf, type Finding } from '../../validation/issue'
import { checkSchema, type Verdict } from '../../validation/schema'
import { batch } from '../batch'
import type { Context, Move } from '../context'
import { submittedData, type Pressed, type SubmittedData } from '../submit/submitted-data'
import { checkControls, type Located } from './constraints'
import { createRuleRunner, type RuleRequest } from './rule-runner'

interface CheckRequest extends RuleRequest {
  pressed: Pressed
  /** A submit is waiting, so a control may be disabled only because the app locks the form meanwhile. */
  locked: boolean
  /** The control that carries our own message for the browser's bubble. */
  bubbling: Element | undefined
}

/** Everything that is wrong now, whether or not it shows. */
export interface Checks {
  run(request: CheckRequest): void
  findings(): Located[]
  /** The schema's output, or the data itself without a schema. */
  output(): unknown
  isPending(): boolean
  move(move: Move): void
  stop(): void
}

export function moveFindings<Item extends Finding>(findings: Item[], move: Move): Item[] {
  return findings.flatMap((finding) => {
    const path = move(finding.path)
    return path ? [{ ...finding, path }] : []
  })
}

export function createChecks(context: Context): Checks {
  const onResult = (): void => batch(context, () => undefined)
  const rules = createRuleRunner(context, onResult)
  let ofControls: Located[] = []
  let verdict: Verdict = { findings: [] }
  let last: { version: number; submitted: SubmittedData } | undefined
  /** The data that the schema has judged, or is judging. */
  let judged: { data: unknown; pending: boolean } | undefined

  function runSchema({ data, locate }: SubmittedData): void {
    const { schema } = context.options
    const attempt: typeof judged = { data, pending: true }
    judged = attempt
    const end = ({ output, findings }: Verdict): void => {
      attempt.pending = false
      if (judged === attempt)
        verdict = { output, findings: findings.map((found) => ({ ...found, path: locate(found.path) })) }
    }
    const fail = (error: unknown): void =>
      end({ findings: [{ path: [], message: messageOf(error), source: 'schema', meta: error }] })
    try {
      const result = schema ? checkSchema(schema, data) : { output: data, findings: [] }
      if (isThenable(result)) void result.then(end, fail).then(onResult)
      else end(result)
    } catch (error) {
      fail(error)
    }
  }

  return {
    run(request) {
      const { pressed, again, locked, bubbling } = request
      const held = locked ? ofControls.filter(({ element }) => element?.matches(':disabled')) : []
      ofControls = [...checkControls(context, bubbling), ...held]
      const { version } = context.payload
      // With `disabled: false`, the lock would otherwise empty the data.
      if (!locked || last?.version !== version) last = { version, submitted: submittedData(context, pressed) }
      const { submitted } = last
      if (!judged || judged.data !== submitted.data || (again && !judged.pending)) runSchema(submitted)
      rules.run(submitted, request)
    },
    findings: () => [...ofControls, ...verdict.findings, ...rules.findings()],
    output: () => verdict.output,
    isPending: () => !!judged?.pending || rules.isPending(),
    move(move) {
      ofControls = moveFindings(ofControls, move)
      verdict = { ...verdict, findings: moveFindings(verdict.findings, move) }
      rules.move(move)
    },
    stop() {
      rules.stop()
      ofControls = []
      verdict = { findings: [] }
      judged = undefined
    },
  }
}
