import { entriesOf } from '../../entries/to-entries'
import type { Container } from '../../paths/access'
import { reset } from '../commands/reset'
import { controlsOf } from '../page/fields/fields'
import type { Page } from '../page/page'
import { pressedBy, submittedData } from '../page/submitted-data'
import type { Ending, Submission } from './submission'

/** Says whether the answer still concerns the page, which it does not once that shows another record. */
export type EndSubmit = (ending: Ending, andReset?: boolean) => boolean

/**
 * For a router that sends a native submit itself. Puts the payload in the `body` that it built from the
 * controls, and marks the store as submitting. Returns the function that ends the submit.
 */
export function handOver(
  page: Page,
  submission: Submission,
  body: FormData,
  button: HTMLElement | null,
): EndSubmit {
  const { model } = page
  const sent = model.payload.read() as Container
  const pressed = pressedBy(page, button)
  const entries = entriesOf(
    submittedData(page, pressed).data as Container,
    model.shapes,
    page.io.nested,
    true,
  )

  // Entries from outside the payload stay, such as a token under `data-payload-ignore`.
  for (const { element } of controlsOf(page.fields.all)) body.delete(element.getAttribute('name') ?? '')
  if (pressed) body.delete(button!.getAttribute('name') ?? '')
  for (const [name] of entries) body.delete(name)
  for (const [name, value] of entries) body.append(name, value)
  const saves = !button?.hasAttribute('formnovalidate')
  const flight = page.batch.run(() => submission.takeOff(saves))

  let ended = false
  return (ending, andReset) => {
    if (ended) return false
    ended = true
    page.batch.command(() => {
      const saved = saves && !flight.endLate && !flight.refused && !ending.failed && !ending.thrown
      if (saved && andReset) reset(page)
      else if (saved) model.setBaseline(sent)
      submission.land(flight, ending)
    })
    return !flight.endLate
  }
}
