import type { Context } from './context'

// When things happen: changes come in batches, and a framework renders after each.

/** Runs some changes, and then tells the subscribers once. */
export function batch<Result>(context: Context, work: () => Result): Result {
  if (!context.depth) context.hooks.takeLeaving?.()
  return context.untracked(() => {
    context.depth++
    try {
      return work()
    } finally {
      if (!--context.depth) context.publish()
    }
  })
}

/** Vue and Svelte render in a microtask, which the app may queue just after our command. */
export function afterRender(): Promise<void> {
  return Promise.resolve().then(() => undefined)
}

/** Runs a command on a store that is up to date with the page. */
export function command<Result>(context: Context, work: () => Result): Result {
  return batch(context, () => {
    context.hooks.followResets?.()
    context.flush()
    return work()
  })
}
