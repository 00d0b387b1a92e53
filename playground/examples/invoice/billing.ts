import type { Draft, FormState } from 'form-payload-kit'
import type { Invoice } from './schema'

type Errors = FormState<Invoice>['errors']

const isBilling = (path: string) => path.startsWith('billing.')

export function address({ billing }: Draft<Invoice>): string {
  return [billing?.street, billing?.city, billing?.country].filter(Boolean).join(', ')
}

export function billingError(errors: Errors): string | undefined {
  return Object.entries(errors).find(([path]) => isBilling(path))?.[1]
}

export function onlyBillingFails(errors: Errors): boolean {
  const paths = Object.keys(errors)
  return paths.length > 0 && paths.every(isBilling)
}

/** Starts the opened dialog at its first error, if it has one. */
export function focusError(event: Event): void {
  const control = document.querySelector<HTMLElement>('[role=dialog] [aria-invalid=true]')
  if (!control) return
  event.preventDefault()
  control.focus()
}
