import { isThenable, messageOf } from '../../validation/issue'
import { checkSchema, type Verdict } from '../../validation/check-schema'
import type { Schema } from '../../validation/schema'
import type { Shapes } from '../../shapes/shape'
import { parseText } from '../../values/value-types'
import type { SubmittedData } from '../../validation/submitted'
import type { RowMove } from '../model/row-move'

/** Runs a store's schema. */
export class SchemaRunner {
  /** Until a run ends, the last one's stands. Without a schema, the output is the data itself. */
  verdict: Verdict = { findings: [] }
  #latest: { schema: Schema | undefined; data: unknown; pending: boolean } | undefined
  readonly #onLateResult: () => void

  constructor(onLateResult: () => void) {
    this.#onLateResult = onLateResult
  }

  get isPending(): boolean {
    return !!this.#latest?.pending
  }

  /** Judges data that it has not judged yet, or any data `again`. */
  run(schema: Schema | undefined, shapes: Shapes, { data, locate }: SubmittedData, again: boolean): void {
    if (this.#latest?.data === data && this.#latest?.schema === schema && (this.isPending || !again)) return
    const run = (this.#latest = { schema, data, pending: true as boolean })
    const end = ({ findings, ...passed }: Verdict): void => {
      run.pending = false
      if (this.#latest === run)
        this.verdict = {
          ...passed,
          findings: findings.map((found) => ({ ...found, path: locate(found.path) })),
        }
    }
    const fail = (error: unknown): void =>
      end({ findings: [{ path: [], message: messageOf(error), source: 'schema', meta: error }] })
    try {
      const result = schema
        ? checkSchema(schema, data, { shapes, parse: parseText })
        : { input: data, output: data, findings: [] }
      if (isThenable(result)) void result.then(end, fail).then(this.#onLateResult)
      else end(result)
    } catch (error) {
      fail(error)
    }
  }

  move(move: RowMove): void {
    this.verdict.findings = move.list(this.verdict.findings)
  }

  stop(): void {
    this.verdict = { findings: [] }
    this.#latest = undefined
  }
}
