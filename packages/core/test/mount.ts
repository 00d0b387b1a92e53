import { FormPayloadError, readForm, writeForm } from 'form-payload-kit'
import { onTestFinished } from 'vitest'

type Options = Parameters<typeof writeForm>[2]

/** Puts markup on the page until the test ends, and returns the element that wraps it. */
export function mountPage(markup: string) {
  const page = document.createElement('div')
  page.innerHTML = markup
  document.body.append(page)
  onTestFinished(() => page.remove())
  return page
}

/** Puts a form with this content on the page until the test ends. */
export function mount(markup: string) {
  return find<HTMLFormElement>(mountPage(`<form>${markup}</form>`), 'form')
}

/** The first match, which has to exist. */
export function find<E extends Element = HTMLInputElement>(root: ParentNode, selector: string) {
  const element = root.querySelector<E>(selector)
  if (!element) throw new Error(`Nothing matches ${selector}`)
  return element
}

/** Every match, as an array. */
export function findAll<E extends Element = HTMLInputElement>(root: ParentNode, selector: string) {
  return [...root.querySelectorAll<E>(selector)]
}

/** Markup in, payload out. */
export function read(markup: string, options?: Parameters<typeof readForm>[1]) {
  return readForm<Record<string, unknown>>(mount(markup), options)
}

/** Markup and values in; the form, what it then reads as, and the unmatched paths out. */
export function write(markup: string, values: Record<string, unknown>, options?: Options) {
  const form = mount(markup)
  const { unmatched } = writeForm(form, values, options)
  return { form, unmatched, payload: readForm<Record<string, unknown>>(form, options) }
}

/** One text input per name, holding `a`, `b`, `c` and so on. */
export function inputs(...names: string[]) {
  const quote = (name: string) => name.replaceAll('"', '&quot;')
  return names.map((name, i) => `<input name="${quote(name)}" value="${(i + 10).toString(36)}">`).join('')
}

/** The `FormPayloadError` that an action has to throw. */
export function errorFrom(action: () => unknown) {
  try {
    action()
  } catch (error) {
    if (error instanceof FormPayloadError) return error
    throw error
  }
  throw new Error('Expected a FormPayloadError, but nothing was thrown')
}

/** A growing log of the `input` and `change` events that bubble to `root`, such as `input title`. */
export function recordEvents(root: Element) {
  const log: string[] = []
  for (const type of ['input', 'change']) {
    root.addEventListener(type, (event) => {
      const control = event.target as Element
      log.push(`${type} ${control.getAttribute('id') ?? control.getAttribute('name')}`)
    })
  }
  return log
}

/** Chooses files as a user would. jsdom has no `DataTransfer`, so its users define the property. */
export function chooseFiles(input: HTMLInputElement, ...files: File[]) {
  if (typeof DataTransfer === 'undefined') {
    Object.defineProperty(input, 'files', { value: files, configurable: true })
    return
  }
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  input.files = transfer.files
}
