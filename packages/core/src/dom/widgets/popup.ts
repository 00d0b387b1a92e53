import { findAll } from './marker'

const POPUP = '[role=listbox],[role=dialog],[role=menu],[role=grid],[role=tree]'

export function isExpanded(markers: Element[]): boolean {
  return markers.some((marker) => findAll(marker, '[aria-expanded=true]').length > 0)
}

/** Whether an element is in the popup of a widget, which a kit may render anywhere. */
export function isInPopupOf(markers: Element[], element: Element): boolean {
  const tree = element.getRootNode() as Partial<Document>
  const owned = markers
    .flatMap((marker) => findAll(marker, '[aria-controls],[aria-owns]'))
    .flatMap((part) => `${part.getAttribute('aria-controls')} ${part.getAttribute('aria-owns')}`.split(' '))
  const popup = element.closest(POPUP)
  // Not every kit says which popup is whose. A dialog that the widget itself is in is none.
  return (
    owned.some((id) => tree.getElementById?.(id)?.contains(element)) ||
    (!!popup && !popup.contains(markers[0]!))
  )
}
