import { inspect } from 'node:util'
import { FormPayloadError, parseSubmission } from 'form-payload-kit/server'
import { schema } from '#shared/order'

const soldOut = ['Teapot']

export default defineEventHandler(async (event) => {
  const result = await parseSubmission(toWebRequest(event), {
    schema,
    rules: { 'items[].product': (name) => (name && soldOut.includes(name) ? 'Sold out.' : undefined) },
  }).catch((thrown: unknown) => {
    throw thrown instanceof FormPayloadError ? createError({ status: 400, message: thrown.message }) : thrown
  })
  if (!result.ok) {
    setResponseStatus(event, 422)
    return { errors: result.errors }
  }

  // A shop would save the order. This one prints it, in a way that shows the types.
  const { note, ...order } = result.data
  return { received: inspect({ ...order, note: note && { name: note.name, size: note.size } }) }
})
