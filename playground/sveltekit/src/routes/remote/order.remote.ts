import { parseSubmission, toEntries } from 'form-payload-kit/server'
import { command, form } from '$app/server'
import { badRequest } from '$lib/server/bad-request'
import { orderOptions, saveOrder } from '$lib/server/orders'

async function save(data: object) {
  const result = await parseSubmission(toEntries(data), orderOptions).catch(badRequest)
  if (!result.ok) return result
  saveOrder(result.data)
}

export const saveForm = form('unchecked', save)
export const saveCommand = command('unchecked', save)
