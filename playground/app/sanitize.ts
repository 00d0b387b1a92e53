import DOMPurify from 'dompurify'

const CONTROLS = 'form fieldset legend label input select option optgroup datalist textarea output button'
const LAYOUT = 'div p span br hr ul ol li dl dt dd table thead tbody tr th td b i em strong small'
const ATTRIBUTES =
  'name type value checked selected multiple disabled readonly required form id for list label aria-label ' +
  'placeholder min max step minlength maxlength pattern rows cols size accept hidden'

/** Just the elements and attributes that a payload depends on. None of them can run or load anything. */
export function sanitize(markup: string): DocumentFragment {
  return (
    DOMPurify.sanitize(markup, {
      ALLOWED_TAGS: `${CONTROLS} ${LAYOUT}`.split(' '),
      ALLOWED_ATTR: ATTRIBUTES.split(' '),
      // These are not URLs here, so a value such as `a:b` must not be taken for one.
      ADD_URI_SAFE_ATTR: ATTRIBUTES.split(' '),
      // A control may well be named `title` or `action`. The shadow root keeps such names off the document.
      SANITIZE_DOM: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment()
  )
}
