import type { Adapter } from 'form-payload-kit'

interface AutoNumeric {
  getNumericString(): string | null
  set(value: number | string): unknown
}

const MODIFIED = 'autoNumeric:rawValueModified'

/** The last write to each widget since its form was reset. */
const written = /* @__PURE__ */ new WeakMap<Element, number | string>()

/** This list is where `AutoNumeric.getAutoNumericElement` looks. */
function widgetOf(element: Element): AutoNumeric | undefined {
  return (globalThis as { autoNumericGlobalList?: WeakMap<Element, AutoNumeric> }).autoNumericGlobalList?.get(
    element,
  )
}

/** For an element that AutoNumeric formats. It reads as a number, or as `null` when it is blank. */
export const autoNumeric: Adapter = {
  matches: (element) => !!widgetOf(element),
  read(element) {
    // `getNumber` makes 0 of a blank.
    const number = Number.parseFloat(widgetOf(element)?.getNumericString() ?? '')
    return Number.isNaN(number) ? null : number
  },
  write(element, value) {
    const next = value ?? ''
    if ((typeof next !== 'number' && typeof next !== 'string') || !Number.isFinite(+next)) return false
    try {
      widgetOf(element)?.set(next)
    } catch {
      // It is outside `minimumValue` and `maximumValue`.
      return false
    }
    written.set(element, next)
    return true
  },
  watch(element, changed) {
    const { form } = element as HTMLInputElement
    let resets = 0
    function onModified(): void {
      if (!resets) changed()
    }
    function afterReset(): void {
      const value = written.get(element)
      if (value !== undefined) widgetOf(element)?.set(value)
      resets--
      onModified()
    }
    // AutoNumeric puts the markup's value back in a timeout, over the baseline that a store has restored.
    function onReset(): void {
      resets++
      written.delete(element)
      setTimeout(() => setTimeout(afterReset))
    }
    element.addEventListener(MODIFIED, onModified)
    form?.addEventListener('reset', onReset)
    return () => {
      element.removeEventListener(MODIFIED, onModified)
      form?.removeEventListener('reset', onReset)
    }
  },
}
