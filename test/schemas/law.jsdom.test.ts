import fc from 'fast-check'
import { typesOf } from 'form-payload-kit/schemas'
import { describe, expect, it } from 'vitest'
import { forms } from './generate'
import { formSchema, libraries, type Library } from './libraries'
import { inStore, onServer } from './sides'

const seed = Number(process.env.LAW_SEED ?? 4)
const scale = Number(process.env.LAW_SCALE ?? 1)

describe.each(libraries)('the store and the server agree, with $name', (library) => {
  const numRuns = scale * (/Zod 4|Valibot/.test(library.name) ? 100 : 25)

  it.each([
    ['and typesOf', true],
    ['alone', false],
  ])('%s', { timeout: scale * 30_000 }, async (_, withTypes) => {
    const seen = new Set<string>()
    const agree = fc.asyncProperty(forms(library, !withTypes && !library.offersTypes), async (form) => {
      const schema = formSchema(library, form.schema(library as Required<Library>))
      const markup = form.markup('')
      const outcome = await inStore(markup, { schema, types: withTypes ? typesOf(schema) : undefined })
      const server = await onServer(markup, schema)
      expect(server).toStrictEqual(outcome)
      seen.add('data' in outcome ? 'data' : 'errors')
    })
    await fc.assert(agree, { seed, numRuns })
    expect(seen.size).toBe(2)
  })
})
