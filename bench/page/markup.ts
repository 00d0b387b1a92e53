import { range } from '../race.ts'

/** Hidden, so that layout and paint do not share the two cores with what is timed. */
export function mountHidden<Tag extends 'form' | 'div'>(tag: Tag, markup = ''): HTMLElementTagNameMap[Tag] {
  return document.body.appendChild(
    Object.assign(document.createElement(tag), { hidden: true, innerHTML: markup }),
  )
}

/** Eight controls. `group` keeps the radios of each row apart where a fieldset gives the prefix. */
function row(prefix: string, index: number, group = ''): string {
  return `<input name="${prefix}title" value="Row ${index}">
    <input name="${prefix}qty" type="number" value="${index}">
    <input name="${prefix}due" type="date" value="2025-03-14">
    <input name="${prefix}done" type="checkbox" checked>
    <input name="${prefix}size${group}" type="radio" value="s"><input name="${prefix}size${group}" type="radio" value="m" checked>
    <select name="${prefix}unit"><option>kg</option><option selected>g</option><option>l</option></select>
    <textarea name="${prefix}note">A note</textarea>`
}

export function mixed(controls: number): string {
  return range(controls / 8, (index) => `<div>${row(`rows[${index}].`, index)}</div>`).join('')
}

export function inFieldsets(controls: number): string {
  return range(
    controls / 8,
    (index) => `<fieldset name="rows[]">${row('', index, `${index}`)}</fieldset>`,
  ).join('')
}

export function radioGroups(controls: number): string {
  const radio = (index: number): string =>
    `<input type="radio" name="q${Math.floor(index / 10)}" value="${index % 10}"${index % 10 === 7 ? ' checked' : ''}>`
  return range(controls, radio).join('')
}
