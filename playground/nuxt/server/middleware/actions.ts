import { FormPayloadError } from 'form-payload-kit/server'

// Takes a POST to a page, from a script or from the browser itself.
export default defineEventHandler(async (event) => {
  const url = getRequestURL(event)
  const action = event.method === 'POST' && actionFor(url.pathname)
  if (!action) return
  // Any site can post a form here, and Nuxt does not check.
  if (getHeader(event, 'origin') !== url.origin) throw createError({ status: 403 })

  const refusal = await action(toWebRequest(event)).catch((thrown: unknown) => {
    if (!(thrown instanceof FormPayloadError)) throw thrown
    throw createError({
      status: thrown.code === 'limit' ? 413 : 400,
      message: `${thrown.code}: ${thrown.message}`,
    })
  })
  const isScript = getHeader(event, 'accept') === 'application/json'
  if (!refusal) return isScript ? null : sendRedirect(event, event.path, 303)
  setResponseStatus(event, 422)
  if (isScript) return refusal
  // With nothing returned, Nuxt goes on to render the page.
  event.context.refusal = refusal
})
