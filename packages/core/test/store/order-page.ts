import { findAll } from '../mount'
import { startLeaving } from './transitions'
import { named } from './user'

export const ORDER_MARKUP = `
  <input name="title">
  <input name="qty" type="number">
  <input name="agree" type="checkbox">
  <input name="tags[]" type="checkbox" value="a"><input name="tags[]" type="checkbox" value="b">
  <section></section>
  <ol></ol>`

const ROW = `<input data-key="name"><input data-key="size" type="radio" value="s"><input data-key="size" type="radio" value="m">`

/** Renders rows as a keyed framework does: it keeps their elements, renames them one by one, and moves them. */
export function rowRenderer(form: HTMLFormElement) {
  const list = form.querySelector('ol')!
  const elements = new Map<unknown, HTMLElement>()
  return (keys: unknown[]) => {
    for (const [key, row] of elements) {
      if (keys.includes(key)) continue
      row.remove()
      elements.delete(key)
    }
    keys.forEach((key, index) => {
      const row = elements.get(key) ?? Object.assign(document.createElement('li'), { innerHTML: ROW })
      elements.set(key, row)
      for (const control of findAll(row, 'input')) control.name = `items[${index}].${control.dataset.key}`
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null)
    })
  }
}

export const noteIn = (form: HTMLFormElement) =>
  form.querySelector<HTMLTextAreaElement>('textarea:not(.leaving)')

export function showNote(form: HTMLFormElement, shown: boolean, fades = false) {
  if (shown)
    form.querySelector('section')!.insertAdjacentHTML('beforeend', '<textarea name="note"></textarea>')
  else if (fades) startLeaving(noteIn(form)!)
  else noteIn(form)!.remove()
}

/** What is on the screen, read without the library. */
export function screenOf(form: HTMLFormElement) {
  const note = noteIn(form)
  return {
    title: named(form, 'title').value,
    qty: named(form, 'qty').value === '' ? null : named(form, 'qty').valueAsNumber,
    agree: named(form, 'agree').checked,
    tags: findAll(form, '[name="tags[]"]').flatMap((box) => (box.checked ? [box.value] : [])),
    ...(note && { note: note.value }),
    items: findAll(form, 'li').map((row) => ({
      name: findAll(row, 'input')[0]!.value,
      size: findAll(row, 'input').find((radio) => radio.checked)?.value ?? null,
    })),
  }
}
