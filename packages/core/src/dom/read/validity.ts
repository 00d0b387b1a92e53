/** Why the browser would refuse to submit a control, if it would. */
export function complaintOf(element: Element): string | undefined {
  const control = element as Partial<HTMLInputElement>
  const { validity } = control
  // A custom element may keep its validity to itself, but it cannot hide from the selector.
  const invalid = validity
    ? !validity.valid && control.willValidate
    : element.localName.includes('-') && element.matches(':invalid')
  return invalid ? control.validationMessage || 'Enter a valid value.' : undefined
}
