import { toFormData, type SubmitContext } from 'form-payload-kit'

/** What the server's middleware made of a submit without JavaScript. It is for the page that was posted to alone. */
export function useRefusal() {
  const state = useState<object | undefined>('refusal', () => useRequestEvent()?.context.refusal)
  onMounted(() => clearNuxtState('refusal'))
  return state.value
}

/** An `onSubmit` that posts to the page's action, and then has the record loaded again. */
export function saveWith(refresh: () => Promise<void>) {
  return async <T>(_data: unknown, { form, payload }: SubmitContext<T>) => {
    // The server runs the same schema, so it is sent the schema's input.
    const body = toFormData(payload as object)
    const response = await fetch(location.href, {
      method: 'POST',
      headers: { accept: 'application/json' },
      body,
    })
    if (response.status === 422) return response.json()
    if (!response.ok) throw new Error(response.statusText)
    // What was sent becomes the baseline. The server's version then replaces it.
    form.setInitial(payload)
    await refresh()
  }
}
