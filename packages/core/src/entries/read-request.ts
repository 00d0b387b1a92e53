import { createBudget, measureJson, type LimitOptions } from './limits'
import type { Entries } from './parse-entries'
import { headerOf, malformed, readBytes, type AnyRequest } from './request-bytes'

export interface BodyOptions extends LimitOptions {
  /** How large a request's body may be. Default 32 MiB. */
  maxBytes?: number
}

export type Body = { entries: Entries } | { json: unknown }

function textDecoder(ignoreBOM: boolean): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM })
  return (bytes) => {
    try {
      return decoder.decode(bytes)
    } catch (cause) {
      throw malformed(
        'The request is not valid UTF-8. Serve the form as UTF-8, or set its accept-charset.',
        cause,
      )
    }
  }
}

function hexValue(byte = 0): number {
  return byte >= 48 && byte <= 57
    ? byte - 48
    : (byte | 32) >= 97 && (byte | 32) <= 102
      ? (byte | 32) - 87
      : NaN
}

/** Undoes `+` and `%xx`, in place. */
function unescape(bytes: Uint8Array): Uint8Array {
  let length = 0
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!
    const escaped = byte === 37 ? hexValue(bytes[at + 1]) * 16 + hexValue(bytes[at + 2]) : NaN
    if (escaped >= 0) at += 2
    bytes[length++] = escaped >= 0 ? escaped : byte === 43 ? 32 : byte
  }
  return bytes.subarray(0, length)
}

/** Unlike URLSearchParams, this stops when the reader does, and does not hide bad UTF-8 behind U+FFFD. */
function* urlEncoded(bytes: Uint8Array): Entries {
  const decode = textDecoder(true)
  for (let start = 0; start < bytes.length; start++) {
    if (bytes[start] === 38) continue
    const end = bytes.indexOf(38, start)
    const pair = bytes.subarray(start, end < 0 ? undefined : end)
    const equals = pair.indexOf(61)
    start += pair.length
    const [name, value] =
      equals < 0 ? [pair, pair.subarray(0, 0)] : [pair.subarray(0, equals), pair.subarray(equals + 1)]
    yield [decode(unescape(name)), decode(unescape(value))]
  }
}

async function multipart(
  bytes: Uint8Array<ArrayBuffer>,
  type: string,
  options: LimitOptions,
): Promise<Entries> {
  // Counted first, because the runtime's parser builds every part before it hands over any.
  const budget = createBudget(options)
  const [, quoted, boundary = quoted] =
    /;\s*boundary=(?:"([^"\\]{1,70})"|([^"\\;\s]{1,70}))\s*(;|$)/i.exec(type) ?? []
  if (!boundary || type.match(/boundary=/gi)!.length > 1)
    throw malformed('The multipart body needs one boundary. Let fetch set the Content-Type.')
  const marker = new TextEncoder().encode(`\n--${boundary}`)
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) {
    if (bytes[at + 1] === 45 && marker.every((byte, index) => bytes[at + index] === byte)) budget.spend(1)
  }
  try {
    // Discouraged for unbounded bodies; this one is bounded.
    return await new Response(bytes, { headers: { 'content-type': type } }).formData()
  } catch (cause) {
    throw malformed('The multipart body is malformed. Send a FormData, and let fetch encode it.', cause)
  }
}

/** The entries, or the JSON, that a request carries. */
export async function readRequest(request: AnyRequest, options: BodyOptions): Promise<Body> {
  if (/^(GET|HEAD)$/.test(`${request.method}`)) {
    return { entries: urlEncoded(new TextEncoder().encode(/\?([^#]*)/.exec(`${request.url}`)?.[1])) }
  }
  const type = headerOf(request, 'content-type')
  const bytes = await readBytes(request, options.maxBytes ?? 32 * 1024 * 1024)
  if (/^application\/x-www-form-urlencoded\s*(;|$)/i.test(type) || (!type && !bytes.length))
    return { entries: urlEncoded(bytes) }
  if (/^multipart\/form-data\s*(;|$)/i.test(type)) return { entries: await multipart(bytes, type, options) }
  if (!/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(type)) {
    throw malformed('The Content-Type is not that of a form. Send urlencoded, multipart or JSON.')
  }
  const text = textDecoder(false)(bytes)
  measureJson(text, 'The JSON body', createBudget(options))
  try {
    return { json: JSON.parse(text) }
  } catch (cause) {
    throw malformed('The JSON body is malformed. Send it through JSON.stringify.', cause)
  }
}
