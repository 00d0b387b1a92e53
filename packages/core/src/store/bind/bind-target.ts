import type { Root } from '../../dom/scan/source'
import { FormPayloadError } from '../../error'
import type { Payload } from '../../paths/access'
import type { Path } from '../../paths/parse-name'
import { createPage } from '../create-page'
import { createAttach } from '../page/attach'
import { createPublisher } from '../publish/publisher'
import { isFormStore, partsOf, refuseHolder } from '../store-parts'
import type { BindOptions, FormStore } from '../types'
import { bindWatchedObject, type Host, type ObjectBinding, type WatchedBinding } from './bind-object'

/** What a form can be bound to: a store, an object (both ways), or a function that gets each payload. */
export type BindTarget = Pick<FormStore, 'attach'> | ((payload: never) => void) | object | null | undefined

export interface TargetBinding {
  /** Call with the target after each change to it, or with its replacement. */
  update(target: BindTarget): void
  /** Whether the form has a bound object's value already. */
  holds: (path: Path, value: unknown) => boolean
  destroy(): void
}

function bindFunction(
  root: Root,
  listener: (payload: Payload) => void,
  options: BindOptions,
  { untrack }: Host,
): ObjectBinding {
  const page = createPage(options)
  page.batch.hideFrom(untrack)
  const publisher = createPublisher(page, options)
  const detach = createAttach(page)(root)
  const notify = (payload: unknown): void => listener(payload as Payload)
  const unwatch = publisher.watch([], notify)
  notify(publisher.get([]))
  return {
    // A function written in a template is a new one on each render.
    update: (next) => void (listener = next as typeof listener),
    destroy() {
      unwatch()
      detach()
    },
  }
}

function bind(root: Root, target: NonNullable<BindTarget>, options: BindOptions, host: Host): WatchedBinding {
  if (isFormStore(target)) {
    const { page } = partsOf(target)
    page.addOptions(options)
    page.batch.hideFrom(host.untrack)
    return { update: () => undefined, destroy: target.attach(root) }
  }
  if (typeof target === 'function')
    return bindFunction(root, target as (payload: Payload) => void, options, host)
  if (typeof target !== 'object')
    throw new FormPayloadError('bad-source', 'A form binds to a store, an object or a function.')
  refuseHolder(target)
  return bindWatchedObject<object>(root, target, options as BindOptions<object>, host)
}

/** The work of `v-form-payload` and `use:formPayload`. While the target is `null`, nothing is bound. */
export function bindTarget(
  root: Root,
  first: BindTarget,
  options: BindOptions = {},
  host: Host = {},
): TargetBinding {
  let binding: WatchedBinding | undefined
  let kind: unknown

  function update(target: BindTarget): void {
    const nextKind =
      target === null || target === undefined
        ? undefined
        : isFormStore(target)
          ? target.attach
          : typeof target
    if (nextKind === kind) return binding?.update(target!)
    binding?.destroy()
    // Nothing is bound until `bind` returns, and it may throw.
    kind = binding = undefined
    if (nextKind !== undefined) binding = bind(root, target!, options, host)
    kind = nextKind
  }

  update(first)
  return { update, holds: (...at) => !!binding?.holds?.(...at), destroy: () => update(undefined) }
}
