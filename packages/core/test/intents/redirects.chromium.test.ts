import { expect, onTestFinished, test } from 'vitest'
import { find, mountPage } from '../mount'
import { button, listen, serve, type Reply } from './serve'

type Server = Awaited<ReturnType<typeof serve>>

const landing = { body: `<script>parent.postMessage('landed on ' + location.pathname, '*')</script>` }

/** Presses a control on a page that the server itself serves, and gives the error or where it landed. */
function pressOnPageOf(server: Server, action: string, reply: Reply) {
  const body = `${button(action)}<script type="module">
    import { listenForIntents } from '${location.origin}/packages/core/src/intents/index.ts'
    const onError = (error) => parent.postMessage(String(error), '*')
    listenForIntents(document, { endpoint: '${server.url(reply)}', onError })
    document.querySelector('button').click()
  </script>`
  const frame = find<HTMLIFrameElement>(mountPage('<iframe></iframe>'), 'iframe')
  frame.src = server.url({ body }, '/page')
  return new Promise((resolve) => {
    const hear = ({ source, data }: MessageEvent) => source === frame.contentWindow && resolve(data)
    addEventListener('message', hear)
    onTestFinished(() => removeEventListener('message', hear))
  })
}

test('redirect goes to the URL in the response', async () => {
  const server = await serve()
  const body = server.url(landing, '/done').slice(server.origin.length)
  expect(await pressOnPageOf(server, 'REDIRECT', { body })).toBe('landed on /done')
})

test('redirect follows an HTTP redirect within the origin', async () => {
  const server = await serve()
  const reply = { status: '303', location: server.url(landing, '/done') }
  expect(await pressOnPageOf(server, 'redirect', reply)).toBe('landed on /done')
})

test.each<[string, (other: string, own: string) => string]>([
  ['another origin', (other) => other],
  ['one without a scheme', (other) => other.replace('http:', '')],
  ['one with backslashes', (other) => other.replace('http://', '/\\')],
  ['one that starts like our own', (other, own) => other.replace('http://', `${own}@`)],
  ['a script URL', () => ' Java\tScript:void 0'],
  ['a blob URL', (_, own) => `blob:${own}/id`],
])('redirect refuses %s', async (_, spell) => {
  const [server, other] = [await serve(), await serve()]
  const body = spell(other.url(landing), server.origin)
  expect(await pressOnPageOf(server, 'redirect', { body })).toMatch(/was refused/)
  expect(await other.requests()).toEqual([])
})

test('an HTTP redirect does not carry a request to another origin', async () => {
  const [server, other] = [await serve(), await serve()]
  const reply = { status: '307', location: other.url(landing) }
  expect(await pressOnPageOf(server, 'redirect', reply)).toMatch(/Failed to fetch/)
  expect(await server.requests()).toContainEqual(expect.objectContaining({ method: 'POST' }))
  expect(await other.requests()).toEqual([])
})

test('an endpoint on another origin cannot pass a request on', async () => {
  const other = await serve()
  const { press, errors } = await listen(button('after'), { status: '307', location: other.url() })
  await press()
  expect(errors).toHaveLength(1)
  expect(await other.requests()).toEqual([])
})
