import { assign } from '../write/plan'

/** Whether React rendered an element. A select has no `_valueTracker` to tell by. */
export function isReactControl(element: Element): boolean {
  return Object.keys(element).some((key) => key.startsWith('__reactProps'))
}

/** Gives the step that puts back what a control holds now, should a render by React undo it. */
export function keepState(control: HTMLInputElement): () => void {
  if (control.localName === 'select') {
    const options = [...(control as unknown as HTMLSelectElement).options]
    const picked = new Set(options.filter((option) => option.selected))
    return () => {
      for (const option of options)
        if (option.selected !== picked.has(option)) option.selected = picked.has(option)
    }
  }
  const property = /^(checkbox|radio)$/.test(control.type) ? 'checked' : 'value'
  const state = control[property]
  return () => {
    if (control[property] !== state && control.type !== 'file') assign(control, property, state)
  }
}
