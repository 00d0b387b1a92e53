import { createFormStore } from 'form-payload-kit'
import { typesOf } from 'form-payload-kit/schemas'
import { parseSubmission } from 'form-payload-kit/server'
import { expect } from 'vitest'

export type Outcome = { data: unknown } | { errors: string[] }

export const gives = (data: unknown): Outcome => ({ data })
export const fails = (...paths: string[]): Outcome => ({ errors: paths.sort() })

function formOf(markup: string) {
  return Object.assign(document.createElement('form'), { innerHTML: markup })
}

export async function inStore(markup: string, options: object): Promise<Outcome> {
  const element = document.body.appendChild(formOf(markup))
  let outcome: Outcome | undefined
  const form = createFormStore<any>({ ...options, onSubmit: (data) => void (outcome = gives(data)) })
  const detach = form.attach(element)
  try {
    await form.submit()
    return outcome ?? fails(...Object.keys(form.getState().errors))
  } finally {
    detach()
    element.remove()
  }
}

export async function onServer(markup: string, schema: any): Promise<Outcome> {
  const result = await parseSubmission(new FormData(formOf(markup)), { schema })
  return result.ok ? gives(result.data) : fails(...Object.keys(result.errors))
}

/** Expects one outcome of the server and of the store with `typesOf`; with `alsoBare`, of the store without it too. */
export async function expectSides(markup: string, schema: any, outcome: Outcome, alsoBare = true) {
  const sides = {
    server: await onServer(markup, schema),
    store: await inStore(markup, { schema, types: typesOf(schema) }),
    ...(alsoBare && { bare: await inStore(markup, { schema }) }),
  }
  expect(sides, markup).toStrictEqual({ server: outcome, store: outcome, ...(alsoBare && { bare: outcome }) })
}

const input =
  (type: string) =>
  (name: string, value: string | number = '') =>
    `<input type="${type}" name="${name}" value="${value}">`

export const text = input('text')
export const number = input('number')
export const date = input('date')
export const hidden = input('hidden')

export const box = (name: string, ticked = false) =>
  `<input type="checkbox" name="${name}"${ticked ? ' checked' : ''}>`

const group =
  (type: string) =>
  (name: string, values: unknown[], ...chosen: unknown[]) =>
    values
      .map(
        (one) =>
          `<input type="${type}" name="${name}" value="${one}"${chosen.includes(one) ? ' checked' : ''}>`,
      )
      .join('')

export const boxes = group('checkbox')
export const radios = group('radio')

const options = (values: unknown[], chosen: unknown[]) =>
  values.map((one) => `<option value="${one}"${chosen.includes(one) ? ' selected' : ''}></option>`).join('')

/** Its first option is a blank. */
export const select = (name: string, values: unknown[], ...chosen: unknown[]) =>
  `<select name="${name}">${options(['', ...values], chosen)}</select>`

export const multiple = (name: string, values: unknown[], ...chosen: unknown[]) =>
  `<select multiple name="${name}">${options(values, chosen)}</select>`
