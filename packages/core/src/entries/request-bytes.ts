import { FormPayloadError } from '../error'

/** What we use of Node's `IncomingMessage`, which Express extends. */
export interface NodeRequest {
  method?: string | undefined
  url?: string | undefined
  headers: Record<string, string | string[] | undefined>
  readonly readableDidRead: boolean
  iterator(options: { destroyOnReturn: boolean }): AsyncIterable<Uint8Array | string>
  resume(): unknown
}

export type AnyRequest = Request | NodeRequest

/** Takes a chunk of the body, and says whether there is room for more. */
type Take = (chunk: Uint8Array) => boolean

const READ_ALREADY =
  'The body was read already, by a body parser or a call such as readBody. Call parseSubmission in its place, or give it the entries.'

export function malformed(what: string, cause?: unknown): FormPayloadError {
  return Object.assign(new FormPayloadError('bad-request', what), { cause })
}

export function isFetchRequest(input: object): input is Request {
  return 'body' in input && 'arrayBuffer' in input
}

export function isRequest(input: unknown): input is AnyRequest {
  if (typeof input !== 'object' || !input || !('headers' in input && 'method' in input)) return false
  return isFetchRequest(input) || 'readableDidRead' in input
}

export function headerOf(request: AnyRequest, name: string): string {
  return String((isFetchRequest(request) ? request.headers.get(name) : request.headers[name]) ?? '')
}

/** Whether a stream makes its chunks as they are asked for. One that has them queued, or awaits them, does not. */
async function makesOnDemand(reader: ReadableStreamDefaultReader): Promise<boolean> {
  const READS = 4
  let chunks = 0
  for (let read = 0; read < READS; read++)
    reader.read().then(
      ({ done }) => done || chunks++,
      () => undefined,
    )
  await Promise.resolve()
  const queued = chunks
  for (let turn = 0; turn < 10 * READS; turn++) await Promise.resolve()
  return queued < READS && chunks === READS
}

/**
 * Lets go of a body that is too large. h3 1 goes on filling its stream from the socket: left alone that takes all
 * memory, and cancelled it throws outside any handler. So the rest is read and dropped, as Node does with its own.
 */
async function abandon(reader: ReadableStreamDefaultReader): Promise<void> {
  async function drain(): Promise<void> {
    // The pauses keep a source that never waits from holding up everything else.
    for (let count = 1; !(await reader.read()).done; count++)
      if (count % 1024 === 0) await new Promise((resolve) => setTimeout(resolve))
  }
  void ((await makesOnDemand(reader)) ? reader.cancel() : drain()).catch(() => undefined)
}

async function readFetchBody({ body }: Request, take: Take): Promise<void> {
  const reader = body?.getReader()
  for (
    let chunk: Uint8Array | undefined = new Uint8Array();
    reader && chunk;
    chunk = (await reader.read()).value
  )
    if (!take(chunk)) return abandon(reader)
}

async function readNodeBody(request: NodeRequest, take: Take): Promise<void> {
  // Destroying the request would close the socket before the answer is sent.
  for await (const chunk of take(new Uint8Array()) ? request.iterator({ destroyOnReturn: false }) : [])
    if (!take(typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk)) break
  request.resume()
}

/** Keeps nothing once the body is too large, whatever its headers claimed. */
export async function readBytes(request: AnyRequest, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const claimed = Number(headerOf(request, 'content-length'))
  const chunks: Uint8Array[] = []
  let size = 0
  const fits = (): boolean => !(size > maxBytes || claimed > maxBytes)
  const take: Take = (chunk) => ((size += chunk.length), chunks.push(chunk), fits())
  if (isFetchRequest(request) ? request.bodyUsed : request.readableDidRead) throw malformed(READ_ALREADY)
  try {
    await (isFetchRequest(request) ? readFetchBody(request, take) : readNodeBody(request, take))
  } catch (cause) {
    throw malformed('The body could not be read. Was it read already, or did the client go away?', cause)
  }
  if (!fits())
    throw new FormPayloadError('limit', `The body is over ${maxBytes} bytes. Send less, or raise maxBytes.`)
  // Some servers give an empty stream for a body that is gone, which would pass for a form with every box unticked.
  if (!size && (claimed > 0 || headerOf(request, 'transfer-encoding'))) throw malformed(READ_ALREADY)
  const bytes = new Uint8Array(size)
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0)
  return bytes
}
