import { userEvent } from 'vitest/browser'
import { aimAt, middleOf, mouse } from '../config/pointer'
import { settle } from './frameworks'

/** The control with this name, and with this value where several share the name. */
export function control(name: string, value?: string) {
  const found = [...document.getElementsByName(name)] as HTMLInputElement[]
  const match = found.find((element) => value === undefined || element.value === value)
  if (!match) throw new Error(`No control is named ${name}`)
  return match
}

export function button(text: string, within: ParentNode = document) {
  const match = [...within.querySelectorAll('button')].find((element) => element.textContent.trim() === text)
  if (!match) throw new Error(`No button says ${text}`)
  return match
}

export async function click(element: Element) {
  await userEvent.click(element)
  await settle()
}

/** Presses the mouse on an element. The function that it returns lets go, at the same spot or over another element. */
export async function hold(element: Element) {
  const spot = aimAt(element)
  await mouse(spot, 'down')
  await settle()
  return async (over?: Element) => {
    await mouse(over ? middleOf(over) : spot, 'up')
    await settle()
  }
}

export async function press(keys: string) {
  await userEvent.keyboard(keys)
  await settle()
}

/** Types at the end of a control's text. */
export async function type(name: string, keys: string) {
  control(name).focus()
  await press(`{End}${keys}`)
}
