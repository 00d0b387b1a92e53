import { entersRow } from '../../paths/lookup'
import type { Path } from '../../paths/parse-name'
import { samePath } from '../../paths/path'
import type { PageField } from '../page/fields/page-field'
import type { Page } from '../page/page'
import type { FormFields } from './form-fields'
import type { FieldName } from './types'

/** Where a field is now. */
export interface Place {
  path: Path
  key: string
  /** For a control: `tags[]` makes a list even of one box. */
  name: string
  id: string
  /** Its row was removed, and its component with it. */
  isGone?: boolean
}

/** Gives a field's place, reactively. With `onDispose`, a fixed name goes where its row goes. */
export function trackPlace(
  { page: { model }, framework, idOf }: FormFields,
  source: FieldName,
  onDispose?: (stop: () => void) => void,
): () => Place {
  let given: string | undefined
  let place: Place

  function placeAt(path: Path): Place {
    const key = model.keyOf(path)
    return {
      path,
      key,
      id: idOf(path),
      name: given!.endsWith('[]') && !key.endsWith('[]') ? `${key}[]` : key,
    }
  }

  function current(): Place {
    const name = typeof source === 'string' ? source : typeof source === 'function' ? source() : source.value
    if (name !== given) place = placeAt(model.toPath((given = name)))
    return place
  }

  const isFixed = typeof source === 'string'
  if (!onDispose || (isFixed && !entersRow(current().path))) return current
  const signal = isFixed ? framework.createSignal() : undefined
  let removed: Place | undefined
  const stop = model.moved.on((move) => {
    if (place === removed) return
    const path = move.path(place.path)
    if (!path) removed = place
    else if (signal && path !== place.path) {
      place = placeAt(path)
      signal.trigger()
    }
  })
  onDispose(() => {
    stop()
    if (removed) removed.isGone = true
  })
  return () => (signal?.track(), current())
}

/** The widget that is losing the focus just now. */
function leavingWidget({ fields }: Page): PageField | undefined {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- a kit does not pass on the event
  const { event } = globalThis
  const field = event && /^(blur|focusout|change)$/.test(event.type) ? fields.around(event.target) : undefined
  return field?.isWidget ? field : undefined
}

/**
 * Where a value for `path` belongs. Until a row command is rendered, a kit may commit a value under its old name or,
 * in the middle of that render, its new one. Either must reach its own row, or none if that is gone.
 */
export function targetOf(page: Page, path: Path, isRendered: boolean): Path | undefined {
  const { fields, model, justSet } = page
  const leaving = leavingWidget(page)
  if (leaving && [leaving.named, leaving.path].some((own) => own && samePath(own, path))) return leaving.path
  if (!isRendered) return path
  const widget = justSet.length
    ? fields.all.find(({ isWidget, named }) => isWidget && samePath(named, path))
    : undefined
  if (widget) return widget.path
  return model.lists.haveDropped(path) ? undefined : path
}
