import { entriesOf } from '../../entries/to-entries'
import { FormPayloadError } from '../../error'
import type { Container } from '../../paths/access'
import { batch, command } from '../batch'
import { reset, setBaseline } from '../commands/baseline'
import { internalsOf } from '../create-form-store'
import { membersOf } from '../slot'
import type { Ending } from './attempt'
import { pressedBy, submittedData } from './submitted-data'

/**
 * For a router that sends a native submit itself. Puts the payload in the `body` that it built from the
 * controls, and marks the store as submitting. Returns the function that ends the submit.
 */
export function handOver(
  store: unknown,
  body: FormData,
  button: HTMLElement | null,
): (ending: Ending, andReset?: boolean) => void {
  const internals = internalsOf(store)
  if (!internals)
    throw new FormPayloadError('bad-source', 'Expected a store. Pass the `form` that you were given.')
  const { context, validation, submitter } = internals
  const sent = context.payload.read() as Container
  const pressed = pressedBy(context, button)
  const entries = entriesOf(
    submittedData(context, pressed).data as Container,
    context.shapes,
    context.io.nested,
    true,
  )

  // Entries from outside the payload stay, such as a token under `data-payload-ignore`.
  for (const { element } of membersOf(context.slots)) body.delete(element.getAttribute('name') ?? '')
  if (pressed) body.delete(button!.getAttribute('name') ?? '')
  for (const [name] of entries) body.delete(name)
  for (const [name, value] of entries) body.append(name, value)
  batch(context, () => validation.setStatus({ submitting: true }))

  let ended = false
  return (ending, andReset) => {
    if (ended) return
    ended = true
    command(context, () => {
      const saved = !ending.failed && !ending.thrown
      if (saved && andReset) reset(context)
      else if (saved) setBaseline(context, sent)
      submitter.end(ending)
    })
  }
}
