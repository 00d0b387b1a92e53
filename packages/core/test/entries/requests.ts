import { FormPayloadError } from 'form-payload-kit/server'

/** Requests are only built and read here. None is sent. */
export const address = 'http://localhost/orders'

export const query = (text: string) => new URLSearchParams(text)

export function post(body: BodyInit, type?: string) {
  const init = {
    method: 'POST',
    body,
    headers: new Headers(type ? { 'content-type': type } : {}),
    duplex: 'half',
  }
  return new Request(address, init)
}

export const postText = (text: string) => post(text, 'application/x-www-form-urlencoded')

export const postJson = (value: unknown) => post(JSON.stringify(value), 'application/json')

export function formData(entries: Iterable<readonly [string, string | File]>) {
  const body = new FormData()
  for (const [name, value] of entries) body.append(name, value)
  return body
}

/** The code of the `FormPayloadError` that an action throws, or `'accepted'`. Any other throw goes on. */
export async function outcome(action: () => unknown) {
  try {
    await action()
    return 'accepted'
  } catch (error) {
    if (error instanceof FormPayloadError) return error.code
    throw error
  }
}
