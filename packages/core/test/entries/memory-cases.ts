// Runs in a child process with a small heap, and prints how each case ended.
import { parseEntries, parseSubmission } from 'form-payload-kit/server'
import { outcome, post, postText } from './requests'

const JSON_TYPE = 'application/json'
const MILLIONS = 8_000_000

function* generate(count: number, name: (at: number) => string) {
  for (let at = 0; at < count; at++) yield [name(at), 'x'] as const
}

const parts = (boundary: string) =>
  post(
    `${'--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n\r\n'.repeat(400_000)}--b--`,
    `multipart/form-data; boundary=${boundary}`,
  )

const cases: Record<string, () => unknown> = {
  'endless body': () =>
    parseSubmission(
      post(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) }), JSON_TYPE),
    ),
  'endless entries': () => parseEntries(generate(Infinity, (at) => `k${at}`)),
  'many pairs': () => parseSubmission(postText('a&'.repeat(MILLIONS))),
  'many parts': () => parseSubmission(parts('b')),
  'many parts, escaped boundary': () => parseSubmission(parts('"\\b"')),
  'long name': () => parseSubmission(postText('a.'.repeat(MILLIONS))),
  'deep name': () => parseSubmission(postText(`a${'[]'.repeat(1000)}`)),
  'many deep names': () => parseEntries(generate(100_000, (at) => `k${at}${'.a'.repeat(31)}`)),
  'far position': () => parseEntries([['a[4000000000]', 'x']], { types: { a: 'string[]' } }),
  'many gaps': () => parseEntries(generate(20_000, (at) => `k${at}[100]`)),
  'deep JSON': () => parseSubmission(post('['.repeat(MILLIONS), JSON_TYPE)),
  'wide JSON': () => parseSubmission(post(`{"a":[${'{},'.repeat(MILLIONS)}{}]}`, JSON_TYPE)),
  'long JSON key': () => parseSubmission(post(`{"${'a'.repeat(MILLIONS)}":1}`, JSON_TYPE)),
  'wide json field': () =>
    parseSubmission(postText(`a=[${'{},'.repeat(MILLIONS)}{}]`), { types: { a: 'json' } }),
  'many ids': () =>
    parseSubmission(
      generate(30_000, (at) => `k${at}[1000]`),
      { rules: { a: () => 'No' } },
    ),
  'many ids in JSON': () =>
    parseSubmission(post(`{"a":[${'{"1000":""},'.repeat(30_000)}1]}`, JSON_TYPE), {
      rules: { a: () => 'No' },
    }),
}

async function heapAfterNames(round: number) {
  for (let batch = 0; batch < 50; batch++) {
    const key = `${'k'.repeat(100)}${round}x${batch}`
    await parseSubmission(
      generate(500, (at) => `${key}x${at}.a`),
      { types: { [key]: 'number' } },
    )
  }
  gc!()
  return process.memoryUsage().heapUsed
}

const first = await heapAfterNames(0)
await heapAfterNames(1)
const growth = (await heapAfterNames(2)) - first
const outcomes: Record<string, string> = {}
for (const [name, run] of Object.entries(cases)) {
  // Names the case if the process dies.
  process.stderr.write(`${name}\n`)
  outcomes[name] = await outcome(run)
}
process.stdout.write(JSON.stringify({ growth, outcomes }))
