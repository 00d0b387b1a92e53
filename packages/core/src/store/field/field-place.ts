import { entersRow } from '../../paths/lookup'
import type { Path } from '../../paths/parse-name'
import { samePath } from '../../paths/path'
import type { Page } from '../page/page'
import type { FormFields } from './form-fields'
import type { FieldName } from './types'

/** Where a field is now. */
export interface Place {
  path: Path
  key: string
  /** For a control: `tags[]` makes a list even of one box. */
  name: string
}

/** Gives a field's place, reactively. With `onDispose`, a fixed name goes where its row goes. */
export function trackPlace(
  { page: { model }, framework }: FormFields,
  source: FieldName,
  onDispose?: (stop: () => void) => void,
): () => Place {
  let given: string | undefined
  let place: Place

  function placeAt(path: Path): Place {
    const key = model.keyOf(path)
    return { path, key, name: given!.endsWith('[]') && !key.endsWith('[]') ? `${key}[]` : key }
  }

  function current(): Place {
    const name = typeof source === 'string' ? source : typeof source === 'function' ? source() : source.value
    if (name !== given) place = placeAt(model.toPath((given = name)))
    return place
  }

  if (typeof source !== 'string' || !onDispose || !entersRow(current().path)) return current
  const signal = framework.createSignal()
  onDispose(
    model.moved.on((move) => {
      const path = move.path(place.path)
      if (!path || path === place.path) return
      place = placeAt(path)
      signal.trigger()
    }),
  )
  return () => (signal.track(), place)
}

/**
 * Where the value is that is rendered under `path`. Between a row command and its render, a kit may still commit
 * a value under its old name, which must reach its own row, or none if that is gone.
 */
export function renderedAt({ fields, model, justSet }: Page, path: Path): Path | undefined {
  const widget = justSet.length
    ? fields.all.find(({ isWidget, named }) => isWidget && samePath(named, path))
    : undefined
  if (widget) return widget.path
  return model.lists.haveDropped(path) ? undefined : path
}
