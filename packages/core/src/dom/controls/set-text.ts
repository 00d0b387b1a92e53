import { normalizeLineBreaks } from '../../values/value-types'
import type { Control } from '../scan/control'
import { assign, type Plan } from '../write/plan'

function setText({ element, type }: Control, text: string): void {
  // A framework may hold on to an output's text node, which setting `value` would replace.
  const node = type === 'output' && element.childNodes.length === 1 ? element.firstChild : null
  if (node?.nodeType === 3) node.nodeValue = text
  else assign(element, 'value', text)
}

/** Whether what a control `holds` is the text that it was `given`, in the control's own spelling. */
function isRespelling(type: string, given: string, holds: string): boolean {
  if (type === 'range') return +holds === +given
  if (type === 'color') return holds !== '#000000' || /^(#0+|black)$/i.test(given)
  if (type === 'datetime-local') return !!holds
  return holds.trim() === normalizeLineBreaks(given).trim()
}

/** Plans to put text in a control. Only the browser knows whether it fits, so the step finds that out. */
export function planText(control: Control, text: string, plan: Plan, refuse: () => void): void {
  const { element, type } = control
  const before = element.value
  if (before === text) return
  plan.steps.push(() => {
    setText(control, text)
    const after = element.value
    if (text && after !== text && !isRespelling(type, text, after)) {
      refuse()
      // A control drops or replaces what it cannot hold, and the old value must not go with it.
      if (!after || type === 'range' || type === 'color') return setText(control, before)
    }
    if (after !== before) plan.changed.add(element)
  })
}
