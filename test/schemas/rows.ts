import * as E4 from 'effect/Schema'
import { describe, it } from 'vitest'
import { z } from 'zod'
import { expectSides, gives, type Outcome } from './sides'

/** The last column says that the store needs `typesOf`. */
type Row = [name: string, schema: unknown, markup: string, outcome: Outcome, needsTypes?: true]

export function table(title: string, rows: Row[]) {
  describe(title, () => {
    for (const [name, schema, markup, outcome, needsTypes] of rows)
      it(name, () => expectSides(markup, schema, outcome, !needsTypes))
  })
}

export const day = new Date('2025-03-09')
export const a = (value: unknown) => gives({ a: value })
export const zod = (a: z.ZodType) => z.object({ a })
export const effect = (a: any) => E4.toStandardSchemaV1(E4.Struct({ a }) as any)
