/** The little that the adapters need of a jQuery collection. */
export interface Collection {
  on(event: string, listener: () => void): unknown
  off(event: string, listener: () => void): unknown
  trigger(event: string): unknown
  data(key: string): unknown
}

/** Hears the `change` that jQuery's `trigger` gives only to its own handlers. */
export function watchTriggers(collection: Collection, changed: () => void): () => void {
  function onChange(event?: { originalEvent?: Event }): void {
    // The store hears a DOM event by itself, and passes it on to `onChange`.
    if (!event?.originalEvent) changed()
  }
  collection.on('change', onChange)
  return () => void collection.off('change', onChange)
}
