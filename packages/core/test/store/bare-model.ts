import { Model } from '../../src/store/model/model'

/** A model that no page shows. */
export function modelOf(initial: object) {
  return new Model({ initial }, { byKey: new Map(), defaultAt: () => undefined })
}
