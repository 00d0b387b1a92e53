import type { Path } from '../../paths/parse-name'
import { afterRender, batch, command } from '../batch'
import type { Context } from '../context'
import { sync } from '../page/sync'
import { isInPlace } from '../slot'

/** Lets the payload win at `path` until the framework has rendered what follows from it. */
export function give(context: Context, path: Path): void {
  if (!context.roots.length || context.given.push(path) > 1) return
  void afterRender().then(() => {
    batch(context, () => {
      try {
        command(context, () => {
          if (!context.slots.every(isInPlace)) sync(context, { settled: true })
        })
      } finally {
        // Even after a throw, and before the subscribers hear, since one of them may give again.
        context.given = []
      }
    })
  })
}
