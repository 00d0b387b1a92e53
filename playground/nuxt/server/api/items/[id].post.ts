import { FormPayloadError, parseSubmission } from 'form-payload-kit/server'
import { schema } from '#shared/item'

export default defineEventHandler(async (event) => {
  const item = findItem(Number(getRouterParam(event, 'id')))
  if (!item) throw createError({ status: 404, message: 'No such item.' })

  const result = await parseSubmission(toWebRequest(event), {
    schema,
    rules: { code: (code) => (code && isTaken(code, item.id) ? 'Another item has that code.' : undefined) },
  }).catch((thrown: unknown) => {
    throw thrown instanceof FormPayloadError ? createError({ status: 400, message: thrown.message }) : thrown
  })
  if (!result.ok) {
    setResponseStatus(event, 422)
    return { errors: result.errors }
  }
  if (result.data.id !== item.id)
    throw createError({ status: 400, message: 'That form is for another item.' })
  return saveItem(item, result.data)
})
