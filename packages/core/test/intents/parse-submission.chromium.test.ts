import { listenForIntents } from 'form-payload-kit/intents'
import { parseSubmission } from 'form-payload-kit/server'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { chooseFiles, find, mountPage } from '../mount'

const order = z.object({ qty: z.number(), due: z.date(), gift: z.boolean(), note: z.file().nullable() })
const schema = z.object({ command: z.object({ id: z.number() }), forms: z.object({ order }) })

test.each([
  ['JSON', []],
  ['multipart', [new File(['hi'], 'note.txt')]],
])('parseSubmission gives the typed message from a %s request', async (_, files) => {
  const root = mountPage(`<form name="order" data-role="autoform" data-intent='{"after":{"id":7}}'>
    <input name="qty" type="number" value="2"><input name="due" type="date" value="2025-03-04">
    <input name="gift" type="checkbox"><input name="note" type="file"><button></button></form>`)
  chooseFiles(find(root, '[type=file]'), ...files)
  const request = await new Promise<Request>((resolve, onError) => {
    const fetch = async (url: string, init: RequestInit) => {
      resolve(new Request(url, init))
      return new Response(null, { status: 204 })
    }
    onTestFinished(listenForIntents(root, { fetch, onError }))
    find(root, 'button').click()
  })
  const note = files.length ? expect.any(File) : null
  expect(await parseSubmission(request, { schema })).toEqual({
    ok: true,
    data: {
      command: { id: 7 },
      forms: { order: { qty: 2, due: new Date('2025-03-04'), gift: false, note } },
    },
  })
})
