import { effectScope, watch } from 'vue'
import { isBranch, isObject } from '../../core/src/binding'

type Keys = readonly string[]
type Holder = Record<string, unknown>

/** How many plain values one watcher reads. A keystroke has those read again, and not the whole object. */
const GROUP = 64

/**
 * Calls `onChange` when a reactive object has changed, unless the change left plain values that are
 * `known`. Start anew after that call. Associated objects are left unread.
 */
export function watchObject(
  object: object,
  known: (keys: Keys, value: unknown) => boolean,
  onChange: () => void,
): () => void {
  const branches = new Set<object>()
  const objects: [Holder, string][] = []
  const plain: [Holder, string, Keys][] = []
  /** An object that is in two places changes in both, and `known` is asked about one. */
  let hasTwins = false

  function collect(holder: Holder, keys: Keys): void {
    hasTwins ||= branches.has(holder)
    if (branches.has(holder)) return
    branches.add(holder)
    for (const [key, value] of Object.entries(holder)) {
      if (!isObject(value)) plain.push([holder, key, keys])
      else objects.push([holder, key])
      if (isBranch(value)) collect(value, [...keys, key])
    }
  }

  const read = ([holder, key]: [Holder, string, Keys?]): unknown => holder[key]
  const isKnown = ([holder, key, keys]: (typeof plain)[number]): boolean => known([...keys, key], holder[key])
  const scope = effectScope(true)
  collect(object as Holder, [])
  scope.run(() => {
    watch(() => [[...branches].map(Object.keys), objects.map(read)], onChange)
    for (let at = 0; at < plain.length; at += GROUP) {
      const group = plain.slice(at, at + GROUP)
      watch(
        () => group.map(read),
        () => (!hasTwins && group.every(isKnown)) || onChange(),
      )
    }
  })
  return () => scope.stop()
}
