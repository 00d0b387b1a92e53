import { createFormStore, type StoreOptions } from 'form-payload-kit'
import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react'

export function useFormPayload<T>(options: StoreOptions<T> = {}) {
  // The store is made once, but its callbacks have to see the latest props and state.
  const latest = useRef(options)
  useEffect(() => {
    latest.current = options
  })
  const [form] = useState(() =>
    createFormStore<T>({
      ...options,
      onChange: (change) => latest.current.onChange?.(change),
      onSubmit: options.onSubmit && ((data, context) => latest.current.onSubmit?.(data, context)),
    }),
  )
  const state = useSyncExternalStore(form.subscribe, form.getState, form.getState)
  const ref = useCallback((root: HTMLElement | null) => (root ? form.attach(root) : undefined), [form])
  return { ref, form, state }
}
