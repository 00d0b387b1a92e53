import { inspect } from 'node:util'
import { error, fail } from '@sveltejs/kit'
import { FormPayloadError, parseSubmission } from 'form-payload-kit/server'
import { schema } from '$lib/order'
import type { Actions } from './$types'

const soldOut = ['Teapot']

export const actions = {
  default: async ({ request }) => {
    const result = await parseSubmission(request, {
      schema,
      rules: { 'items[].product': (name) => (name && soldOut.includes(name) ? 'Sold out.' : undefined) },
    }).catch((thrown: unknown) => {
      throw thrown instanceof FormPayloadError ? error(400, thrown.message) : thrown
    })
    if (!result.ok) return fail(422, { errors: result.errors, payload: result.payload })

    // A shop would save the order. This one prints it, in a way that shows the types.
    const { note, ...order } = result.data
    const received = inspect({ ...order, note: note && { name: note.name, size: note.size } })
    return { received, payload: order }
  },
} satisfies Actions
