import fc from 'fast-check'
import { readForm } from 'form-payload-kit'
import { expect, it } from 'vitest'

const PAGE = `
  <fieldset><legend></legend><form id="f"><fieldset name="g"><input name="a" value="1"></fieldset><p><input name="b"></p></form></fieldset>
  <div><input name="c" form="f" value="2"><input name="d" value="3"><button form="f"></button></div>`
const PLAIN_PAGE = '<form><p><input name="a" value="1"></p><div><p><input name="b"></p></div></form>'
const PIECES = [
  '<input name="e" value="4">',
  '<input name="a" form="f" value="5">',
  '<p>Saved</p>',
  '<legend></legend>',
  '<i id="f"></i>',
  '<fieldset name="h"></fieldset>',
  '<div><fieldset name="i"><input name="j" value="6"></fieldset></div>',
]
const ATTRIBUTES = Object.entries({
  name: 'z',
  type: 'number',
  disabled: '',
  form: 'f',
  id: 'f',
  'data-type': 'number',
  'data-payload-ignore': '',
  'data-payload-field': 'w',
})

const change = fc.record({
  kind: fc.constantFrom('add', 'take', 'move', 'toggle', 'toggle'),
  target: fc.nat(),
  other: fc.nat(),
  then: fc.constantFrom('read', 'wait', 'go on'),
})

function outcome(read: () => unknown) {
  try {
    return read()
  } catch (error) {
    return String(error)
  }
}

it.each([
  ['with fieldsets and outside controls', PAGE],
  ['with one plain form', PLAIN_PAGE],
])('reads after any changes to a page %s what a first read would', { timeout: 60_000 }, (_, markup) =>
  fc.assert(
    fc.asyncProperty(fc.array(change, { maxLength: 25, size: 'max' }), async (changes) => {
      const page = document.body.appendChild(document.createElement('main'))
      page.innerHTML = markup
      const form = page.querySelector('form')!
      // Elements stay in here when they are taken off the page, to be changed there and put back.
      const all = [...page.querySelectorAll('*')]
      // With `nameOf`, nothing is kept from one read to the next.
      const check = () =>
        expect(outcome(() => readForm(form))).toEqual(
          outcome(() => readForm(form, { nameOf: () => undefined })),
        )
      try {
        check()
        for (const { kind, target, other, then } of changes) {
          const element = all[target % all.length]!
          const parents = [page, ...all].filter(
            (parent) => !parent.matches('input,button') && !element.contains(parent),
          )
          const [name, value] = ATTRIBUTES[other % ATTRIBUTES.length]!
          if (kind === 'take') element.remove()
          else if (kind === 'move') parents[other % parents.length]!.prepend(element)
          else if (kind === 'toggle' && element.getAttribute(name) === value) element.removeAttribute(name)
          else if (kind === 'toggle') element.setAttribute(name, value)
          else if (element.parentNode) {
            element.insertAdjacentHTML('beforebegin', PIECES[other % PIECES.length]!)
            all.push(element.previousElementSibling!)
          }
          if (then === 'wait') await Promise.resolve()
          if (then === 'read') check()
        }
        check()
      } finally {
        page.remove()
      }
    }),
    { seed: 15, numRuns: 300 },
  ),
)
