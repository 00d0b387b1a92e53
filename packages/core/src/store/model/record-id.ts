import { getOwn, isObject } from '../../paths/access'
import { equal } from '../../values/equal'
import type { Model } from './model'

/** The key that has a record's id. `by` may be meant for rows and options alone, so `id` counts too. */
function idKeyOf({ idKey }: Model, record: unknown): string | undefined {
  return [idKey, 'id'].find((key) => getOwn(record, key) !== undefined)
}

/** A record's id, or `undefined` while it has none. As text, since a route or a hidden input may have carried it. */
export function recordIdOf(model: Model, record: unknown, key = idKeyOf(model, record)): unknown {
  const id = key && getOwn(record, key)
  return isObject(id) ? id : `${(id as string | null | undefined) ?? ''}` || undefined
}

/** Whether values are those of another record than the one that is being edited. */
export function isAnotherRecord(model: Model, values: unknown): boolean {
  const { baseline, payload } = model
  const key = idKeyOf(model, values)
  if (!key) return false
  const [id, base, held] = [values, baseline.values, payload.peek()].map((record) =>
    recordIdOf(model, record, key),
  )
  if (equal(id, base) || equal(id, held)) return false
  // A record that gains its first id is the same one, also if the server replaced the id that it was sent.
  return base !== undefined || (id !== undefined && held !== undefined && !baseline.sent)
}
