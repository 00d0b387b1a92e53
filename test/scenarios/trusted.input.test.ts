import { expect, it, onTestFinished } from 'vitest'
import { userEvent } from 'vitest/browser'
import { button, click, control, hold, press, type } from './user'

/** Shows a form, and gives the list of these events on it. One that a script made is marked. */
function hear(...types: string[]) {
  const form = document.body.appendChild(document.createElement('form'))
  onTestFinished(() => form.remove())
  form.method = 'dialog'
  form.innerHTML = '<input name="title"><button>Save</button>'
  const heard: string[] = []
  for (const name of types)
    form.addEventListener(name, (event) => heard.push(event.isTrusted ? name : `untrusted ${name}`))
  return heard
}

it('clicks with trusted events', async () => {
  const heard = hear('mousedown', 'focusin', 'mouseup', 'click', 'submit')
  await click(button('Save'))
  expect(heard).toEqual(['mousedown', 'focusin', 'mouseup', 'click', 'submit'])
})

it('clicks twice with trusted events', async () => {
  const heard = hear('click')
  await userEvent.dblClick(button('Save'))
  expect(heard).toEqual(['click', 'click'])
})

it('holds the button down until it is let go', async () => {
  const heard = hear('mousedown', 'mouseup', 'click')
  const release = await hold(button('Save'))
  expect(heard).toEqual(['mousedown'])
  await release()
  expect(heard).toEqual(['mousedown', 'mouseup', 'click'])
})

it('types, tabs and submits with trusted events', async () => {
  const heard = hear('keydown', 'input', 'change', 'focusout', 'submit')
  await type('title', 'A')
  expect([control('title').value, heard.at(-1)]).toEqual(['A', 'input'])
  await press('{Tab}{Enter}')
  expect(heard.slice(-6)).toEqual(['input', 'keydown', 'change', 'focusout', 'keydown', 'submit'])
})
