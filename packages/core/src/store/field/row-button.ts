import type { Path } from '../../paths/parse-name'
import { ROW_COMMAND } from '../../paths/row-command'
import { insertRow, moveRow, removeRow } from '../commands/rows'
import type { FormFields } from './form-fields'

export type RowCommand =
  | [command: 'append', row?: unknown]
  | [command: 'remove', index: number]
  | [command: 'move', from: number, to: number]

/** Attributes for a button that runs a row command, or else submits it for `parseSubmission` to run. */
export function rowButton({ page, framework, isLive }: FormFields, path: Path, call: RowCommand): object {
  const { model, batch } = page
  const count = (): number => (model.payload.peek(path) as unknown[] | undefined)?.length ?? 0

  function press(event: Event): void {
    event.preventDefault()
    batch.command(() => {
      if (call[0] === 'append') insertRow(page, path, undefined, call[1])
      else if (call[0] === 'remove') removeRow(page, path, call[1])
      // The first row's Up and the last row's Down have nowhere to go.
      else if (call[2] >= 0 && call[2] < count()) moveRow(page, path, call[1], call[2])
    })
  }

  // Enter in a field presses the first submit button, so this is one only until the store is there.
  if (isLive()) return { type: 'button', [framework.onClick]: press }
  const [command, ...given] = call
  const fitted =
    call[0] === 'move'
      ? [call[1], Math.max(0, Math.min(call[2], count() - 1))]
      : given.filter((part) => part !== undefined)
  const value = JSON.stringify([command, model.keyOf(path), ...fitted], (_, part: unknown) =>
    typeof part === 'bigint' ? `${part}` : part,
  )
  return { type: 'submit', name: ROW_COMMAND, value, formnovalidate: true, [framework.onClick]: press }
}
