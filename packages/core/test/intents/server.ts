import { parseEntries } from 'form-payload-kit'
import { EventEmitter, once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer } from 'node:stream/consumers'

const servers = new Map<string, Server>()

async function messageIn(request: IncomingMessage) {
  const type = request.headers['content-type'] ?? ''
  const body = new Response(new Uint8Array(await buffer(request)), { headers: { 'content-type': type } })
  if (!type.startsWith('multipart/')) return type ? body.json() : null
  const entries = [...(await body.formData())].map(async ([name, value]) => [
    name,
    typeof value === 'string' ? value : `${value.name} holding ${await value.text()}`,
  ])
  return parseEntries((await Promise.all(entries)) as [string, string][])
}

/** Answers as the query says. `/log` lists every other request, and `/release` ends those told to `hold`. */
async function start() {
  const log: object[] = []
  const gate = new EventEmitter()
  const released = once(gate, 'release')

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const { pathname: path, searchParams } = new URL(request.url!, 'http://127.0.0.1')
    const {
      status = 200,
      type = 'text/html',
      body = '',
      location,
      hold,
      drop,
    } = Object.fromEntries(searchParams)
    response.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', '*')
    if (path === '/log') return response.end(JSON.stringify(log))
    if (path === '/release') gate.emit('release')
    if (path === '/release' || request.method === 'OPTIONS') return response.end()
    const { method, headers } = request
    log.push({ method, path, headers, message: await messageIn(request) })
    if (hold) await released
    if (drop) return response.destroy()
    return response.writeHead(+status, { 'content-type': type, ...(location && { location }) }).end(body)
  }

  const server = createServer(answer).listen(0, '127.0.0.1').unref()
  await once(server, 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  servers.set(origin, server)
  return origin
}

/** Starts a server on loopback and returns its origin, or stops the one with this origin. */
export default function startOrStop(origin?: string) {
  if (!origin) return start()
  servers.get(origin)!.close().closeAllConnections()
  return servers.delete(origin)
}
