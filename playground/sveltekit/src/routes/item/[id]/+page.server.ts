import { error, fail } from '@sveltejs/kit'
import { parseSubmission } from 'form-payload-kit/server'
import { schema, toInput } from '$lib/item'
import { badRequest } from '$lib/server/bad-request'
import { findItem, isTaken, saveItem } from '$lib/server/items'
import type { Actions, PageServerLoad } from './$types'

const itemOf = (id: string) => findItem(Number(id)) ?? error(404, 'No such item.')

const parse = (request: Request, id: number) =>
  parseSubmission(request, {
    schema,
    rules: { code: (code) => (code && isTaken(code, id) ? 'Another item has that code.' : undefined) },
  }).catch(badRequest)

export const load: PageServerLoad = ({ params }) => ({ item: itemOf(params.id) })

export const actions = {
  save: async ({ request, params }) => {
    const item = itemOf(params.id)
    const result = await parse(request, item.id)
    if (!result.ok) return fail(422, result)
    if (result.data.id !== item.id) error(400, 'That form is for another item.')
    saveItem(item, result.data)
  },

  // Saves nothing, so it can take a form that is half filled in.
  preview: async ({ request, params }) => {
    const result = await parse(request, itemOf(params.id).id)
    const payload = result.ok ? toInput(result.data) : result.payload
    return { payload, label: `${payload.code?.toUpperCase() || '…'}, €${payload.price ?? '…'}` }
  },
} satisfies Actions
