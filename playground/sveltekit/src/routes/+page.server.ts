import { fail } from '@sveltejs/kit'
import { parseSubmission } from 'form-payload-kit/server'
import { badRequest } from '$lib/server/bad-request'
import { findOrder, orderOptions, saveOrder } from '$lib/server/orders'
import type { Actions, PageServerLoad } from './$types'

export const load: PageServerLoad = ({ url }) => findOrder(Number(url.searchParams.get('id') ?? 1))

export const actions = {
  default: async ({ request }) => {
    const result = await parseSubmission(request, orderOptions).catch(badRequest)
    if (!result.ok) return fail(422, result)
    saveOrder(result.data)
  },
} satisfies Actions
