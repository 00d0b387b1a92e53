import { isDate } from './kinds'

/** The same for objects that are deeply equal, and cheap, so that few have to be compared in full. */
export function fingerprint(value: unknown): string | undefined {
  if (typeof value !== 'object' || !value) return undefined
  if (isDate(value)) return String(+value)
  const parts = Object.entries(value).map(([key, item]) =>
    item && typeof item === 'object' ? key : key + String(item),
  )
  return parts.sort().join()
}
