import { parseSubmission } from 'form-payload-kit/server'
import { schema } from '#shared/item'

/** Saves what a page posts, or returns the refusal. */
type Action = (request: Request) => Promise<object | undefined>

const orderAction: Action = async (request) => {
  const result = await parseSubmission(request, orderOptions)
  if (!result.ok) return result
  saveOrder(result.data)
}

async function itemAction(request: Request, id: number) {
  const item = findItem(id)
  if (!item) throw createError({ status: 404, message: 'No such item.' })
  const result = await parseSubmission(request, {
    schema,
    rules: { code: (code) => (code && isTaken(code, id) ? 'Another item has that code.' : undefined) },
  })
  if (!result.ok) return result
  if (result.data.id !== id) throw createError({ status: 400, message: 'That form is for another item.' })
  saveItem(item, result.data)
}

export function actionFor(path: string): Action | undefined {
  if (path === '/' || path === '/prefetch') return orderAction
  const id = /^\/item\/(\d+)$/.exec(path)?.[1]
  return id ? (request) => itemAction(request, Number(id)) : undefined
}
