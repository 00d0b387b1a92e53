import { findAll } from './marker'

const ROLES = [
  'checkbox',
  'combobox',
  'listbox',
  'radio',
  'searchbox',
  'slider',
  'spinbutton',
  'switch',
  'textbox',
]
const HOLDS_VALUE = [
  'input,select,textarea,[contenteditable]',
  ...ROLES.map((role) => `[role=${role}]`),
].join()
const FOCUSABLE = 'input,select,textarea,button,[contenteditable],[tabindex]'
// Of a group of radios, Tab stops at one or none.
const HIDDEN = '[type=hidden],[hidden],[aria-hidden=true],[tabindex="-1"]:not([role=radio],[type=radio])'

/** Those that pass, or else all. */
function preferring<Item>(items: Item[], test: (item: Item) => unknown): Item[] {
  const passing = items.filter(test)
  return passing.length ? passing : items
}

/** The parts of a widget that a user works with, told by what any accessible widget has to say of them. */
export function visibleControls(markers: Element[]): HTMLElement[] {
  const focusable = markers
    .flatMap((marker) => findAll(marker, FOCUSABLE))
    .filter((part) => !part.matches(HIDDEN))
  const rendered = preferring(focusable, (part: Partial<Element>) => part.checkVisibility?.())
  return preferring(rendered, (part) => part.matches(HOLDS_VALUE))
}
