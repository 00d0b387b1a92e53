import express from 'express'
import { FormPayloadError, parseSubmission } from 'form-payload-kit/server'
import { createApp, eventHandler, toNodeListener, toWebRequest } from 'h3'
import { Hono } from 'hono'
import { once } from 'node:events'
import { createServer, request as send, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { describe, expect, it, onTestFinished } from 'vitest'
import { z } from 'zod'

const schema = z.object({ qty: z.number().min(1), gift: z.boolean() })
const FORM = { 'content-type': 'application/x-www-form-urlencoded' }

async function answer(request: Parameters<typeof parseSubmission>[0]) {
  try {
    return await parseSubmission(request, { schema, maxBytes: 100_000 })
  } catch (error) {
    if (error instanceof FormPayloadError) return { code: error.code, message: error.message }
    throw error
  }
}

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
}

const post = async (url: string, body: BodyInit) => (await fetch(url, { method: 'POST', body })).json()

/** Sends all of a large body, whatever the answer is, as a browser may. */
async function upload(url: string, headers: object) {
  const request = send(url, { method: 'POST', headers: { ...FORM, ...headers } })
  const answered = once(request, 'response')
  for (let chunk = 0; chunk < 64; chunk++) request.write('a'.repeat(65_536))
  await new Promise((resolve) => request.end(resolve))
  const [response] = await answered
  return JSON.parse((await response.toArray()).join(''))
}

const listeners: Record<string, RequestListener> = {
  'node:http': async (request, response) => response.end(JSON.stringify(await answer(request))),
  Express: express().use(async (request: any, response: any) => response.json(await answer(request))),
  'h3 1': toNodeListener(createApp().use(eventHandler((event) => answer(toWebRequest(event))))),
  'h3 1, after a wait': toNodeListener(
    createApp().use(
      eventHandler(async (event) => {
        const request = toWebRequest(event)
        await new Promise((resolve) => setTimeout(resolve, 20))
        return answer(request)
      }),
    ),
  ),
}

describe.each(Object.entries(listeners))('in %s', (_, listener) => {
  it('a form, a query and multipart data are parsed', async () => {
    const url = await serve(listener)
    const multipart = new FormData()
    multipart.set('qty', '2')
    const good = { ok: true, data: { qty: 2, gift: false } }
    expect(await post(url, new URLSearchParams('qty=2'))).toEqual(good)
    expect(await post(url, multipart)).toEqual(good)
    expect(await (await fetch(`${url}?qty=2`)).json()).toEqual(good)
  })

  // Vitest fails the run on an error outside any handler, which would end a real server.
  it.each([{}, { 'content-length': 64 * 65_536 }])(
    'a body over the limit is refused, with %j',
    async (headers) => {
      const url = await serve(listener)
      expect(await upload(url, headers)).toMatchObject({ code: 'limit' })
      expect(await post(url, new URLSearchParams('qty=2'))).toMatchObject({ ok: true })
    },
  )
})

it('Hono gives its request', async () => {
  const app = new Hono().post('/', async (c) => c.json((await answer(c.req.raw)) as object))
  const response = await app.request('/', { method: 'POST', body: new URLSearchParams('qty=2&gift=on') })
  expect(await response.json()).toEqual({ ok: true, data: { qty: 2, gift: true } })
})

describe('a body that was read already is no empty form', () => {
  const refusal = { code: 'bad-request', message: expect.stringContaining('read already') }

  it('after a body parser', async () => {
    const url = await serve(express().use(express.urlencoded(), listeners.Express))
    expect(await post(url, new URLSearchParams('qty=2'))).toEqual(refusal)
  })

  it('after its stream was drained', async () => {
    const request = new Request('http://localhost/', { method: 'POST', body: new URLSearchParams('qty=2') })
    await request.body!.pipeTo(new WritableStream())
    expect(await answer(request)).toEqual(refusal)
  })

  it('where the server gives an empty stream in its place', async () => {
    const headers = { ...FORM, 'content-length': '5' }
    expect(await answer(new Request('http://localhost/', { method: 'POST', headers, body: '' }))).toEqual(
      refusal,
    )
  })
})
