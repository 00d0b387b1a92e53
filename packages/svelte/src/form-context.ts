import { FormPayloadError, type FormStore } from 'form-payload-kit'
import { getContext, onDestroy, setContext } from 'svelte'
import { nameForm } from '../../core/src/binding'

const KEY = Symbol('form-payload-kit')
const numbersInUse = new Set<number>()

/**
 * `$props.id()` is for components alone. The lowest number that no living form has is the same on the server,
 * which frees them all at the end of a render, and during hydration.
 */
function takeNumber(): string {
  let number = 1
  while (numbersInUse.has(number)) number++
  onDestroy(() => numbersInUse.delete(number))
  numbersInUse.add(number)
  return `form-${number}`
}

export function provideForm(api: { form: FormStore }, isOwner: boolean): void {
  try {
    setContext(KEY, api)
    if (isOwner) nameForm(api.form, takeNumber)
  } catch {
    // Outside a component there is nobody to provide it to.
  }
}

export function findForm(caller: string): unknown {
  try {
    const api = getContext(KEY)
    if (api) return api
  } catch {
    // Outside a component there is no context.
  }
  throw new FormPayloadError(
    'bad-source',
    `${caller} found no form. Call it after createFormPayload in this component or one above, or pass \`form\`.`,
  )
}
