import { error } from '@sveltejs/kit'
import { FormPayloadError } from 'form-payload-kit/server'

/** Answers a request that no form of ours would send. */
export function badRequest(thrown: unknown): never {
  if (!(thrown instanceof FormPayloadError)) throw thrown
  error(thrown.code === 'limit' ? 413 : 400, `${thrown.code}: ${thrown.message}`)
}
