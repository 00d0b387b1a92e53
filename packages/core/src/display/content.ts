import { toEntries } from 'form-payload-kit'
import { setAttribute } from './attributes'
import { refusesElement } from './refusals'

/** How an element's content is written and read. */
interface ContentOptions {
  html?: boolean
  trim?: boolean | 'collapse'
}

const isList = (node: Node): node is Element => /^[ou]l$/i.test(node.nodeName)

function urlAttribute({ localName }: Element): string | undefined {
  return localName === 'a' ? 'href' : /^(img|video|audio|iframe)$/.test(localName) ? 'src' : undefined
}

/** `undefined` for a value that has no text, rather than `[object Object]`. */
function textOf(value: unknown): string | undefined {
  if (value == null) return ''
  if (Array.isArray(value)) {
    const texts = value.map(textOf)
    return texts.includes(undefined) ? undefined : texts.join(', ')
  }
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  if (kind === 'Date') return isNaN(+(value as Date)) ? undefined : (toEntries({ value })[0]![1] as string)
  return /^(String|Number|BigInt|Boolean|URL)$/.test(kind) ? `${value as string}` : undefined
}

function setText(element: Element, text: string, { html }: ContentOptions): void {
  element[html ? 'innerHTML' : 'textContent'] = text
}

function fillList(list: Element, values: unknown[], options: ContentOptions): void {
  const create = (name: string): Element => list.ownerDocument.createElement(name)
  let label: Element | undefined
  list.replaceChildren()
  for (const value of values) {
    const nested = Array.isArray(value)
    // A nested list belongs to the item before it.
    const item = (nested && label) || list.appendChild(create('li'))
    if (nested) fillList(item.appendChild(create(list.localName)), value, options)
    else setText(item, textOf(value)!, options)
    label = !nested && item.textContent.trim() ? item : undefined
  }
}

/** Shows a value in an element that is not a control, unless it is refused. */
export function writeContent(element: Element, value: unknown, options: ContentOptions): boolean {
  const text = textOf(value)
  if (text === undefined || refusesElement(element)) return false
  const attribute = urlAttribute(element)
  if (attribute) return !Array.isArray(value) && setAttribute(element, attribute, text || null)
  // A key that happens to be the id of a form's section must not erase what was typed there.
  if (!options.html && element.querySelector('input,select,textarea')) return false
  if (!isList(element)) setText(element, text, options)
  else fillList(element, Array.isArray(value) ? value : text ? [value] : [], options)
  return true
}

function readText(element: Element, { html, trim }: ContentOptions): string {
  const text = element[html ? 'innerHTML' : 'textContent']
  return trim === 'collapse' ? text.trim().replace(/\s+/g, ' ') : trim ? text.trim() : text
}

function readList(list: Element, options: ContentOptions): unknown[] {
  return [...list.children].flatMap((item) => {
    if (item.localName !== 'li') return []
    // Copied into an inert document, where an image does not load again.
    const label = list.ownerDocument.createElement('template').content.ownerDocument.importNode(item, true)
    const lists = [...label.children].filter(isList)
    for (const nested of lists) nested.remove()
    const text = readText(label, options)
    const below = lists.map((nested) => readList(nested, options))
    return below.length && !text.trim() ? below : [text, ...below]
  })
}

/** The inverse of `writeContent`. */
export function readContent(element: Element, options: ContentOptions): unknown {
  const attribute = urlAttribute(element)
  if (attribute) return element.getAttribute(attribute)
  return isList(element) ? readList(element, options) : readText(element, options)
}
