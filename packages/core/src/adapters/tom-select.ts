import type { Adapter } from 'form-payload-kit'
import { afterBatch, readItems, writeItems, type ItemWidget } from './items'

type TomSelect = ItemWidget & { hook(when: 'after', method: string, listener: () => void): void }

function widgetOf(element: Element): TomSelect {
  return (element as Element & { tomselect: TomSelect }).tomselect
}

/** For a select or an input that Tom Select has taken over. */
export const tomSelect: Adapter = {
  matches: (element) => !!widgetOf(element),
  read: (element) => readItems(element, widgetOf(element)),
  write: (element, value) => writeItems(element, widgetOf(element), value),
  // A user's change fires DOM events. An option that loads fires nothing, and a hook cannot be removed.
  watch(element, changed) {
    let listener: (() => void) | undefined = afterBatch(changed)
    widgetOf(element).hook('after', 'addOption', () => listener?.())
    return () => (listener = undefined)
  },
}
