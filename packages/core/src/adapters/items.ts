/** What Tom Select and Selectize, which it was forked from, have in common. */
export interface ItemWidget {
  items: string[]
  options: Record<string, unknown>
  settings: { create: unknown; delimiter: string; valueField: string; labelField: string }
  addOption(option: object): unknown
  setValue(items: string[], silent: boolean): void
}

/** An object has no text, and must not become an item that spells `[object Object]`. */
function fitsItems(value: unknown): boolean {
  return [value].flat().every((item) => item === null || typeof item !== 'object')
}

/** The option values that a given value asks for. */
export function toItems(value: unknown): string[] {
  return [...new Set([value].flat().map((item) => String((item as string | null) ?? '')))].filter(Boolean)
}

/** Reads as the element would without its widget: a choice, a list of choices, or delimited text. */
export function readItems(element: Element, { items, settings }: ItemWidget): unknown {
  if (element.localName !== 'select') return items.join(settings.delimiter)
  return (element as HTMLSelectElement).multiple ? toItems(items) : items[0] || null
}

/** Goes through the widget, which has options that its element lacks. Tells whether all found a place. */
export function writeItems(element: Element, widget: ItemWidget, value: unknown): boolean {
  if (!fitsItems(value)) return false
  const { create, delimiter, valueField, labelField } = widget.settings
  const isText = element.localName !== 'select'
  const wanted = toItems(isText && typeof value === 'string' ? value.split(delimiter) : value)
  const isOffered = (item: string): boolean => Object.hasOwn(widget.options, item)
  for (const item of wanted) {
    if (create && !isOffered(item)) widget.addOption({ [valueField]: item, [labelField]: item })
  }
  const single = !isText && !(element as HTMLSelectElement).multiple
  if (single && (wanted.length > 1 || !wanted.every(isOffered))) return false
  widget.setValue(wanted.filter(isOffered), true)
  return wanted.every((item) => widget.items.includes(item))
}

/** Gives a listener for each added option, which calls `changed` once the whole batch is in. */
export function afterBatch(changed: () => void): () => void {
  let queued = false
  return () => {
    if (queued) return
    queued = true
    queueMicrotask(() => {
      queued = false
      changed()
    })
  }
}
