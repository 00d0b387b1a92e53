import { isBranch } from '../values/copy'
import { originalOf, views } from '../values/identity'

const followed = new WeakSet<object>()

/**
 * `(payload.tags ??= []).push(tag)` pushes to the array that was assigned, not to the payload's copy of it. This
 * calls `changed` for each key that such a value gains until the next microtask, and once more at that time.
 */
export function followBriefly(given: unknown, changed: () => void): void {
  if (!isBranch(given) || views.has(given) || originalOf(given) !== given || followed.has(given)) return
  const prototype = Object.getPrototypeOf(given) as object | null
  // Assigning a new key asks the prototype first. The trap has to leave the value an array, or a plain object.
  const behind = Array.isArray(given) ? (Object.create(prototype) as object) : (prototype ?? Object.prototype)
  const trap = new Proxy(behind, {
    set(target, key, value, receiver) {
      const done = Reflect.set(target, key, value, receiver)
      changed()
      followBriefly(value, changed)
      return done
    },
  })
  followed.add(given)
  Reflect.setPrototypeOf(given, trap)
  queueMicrotask(() => {
    followed.delete(given)
    Reflect.setPrototypeOf(given, prototype)
    changed()
  })
}
