import { createFormStore } from 'form-payload-kit'
import { onTestFinished } from 'vitest'
import { mount } from '../mount'
import { named } from './user'

/** Markup and options in; a store that is attached to that form until the test ends out. */
export function live(markup: string, options?: Parameters<typeof createFormStore<any>>[0]) {
  const element = mount(markup)
  const form = createFormStore<any>(options)
  const detach = form.attach(element)
  onTestFinished(detach)
  return {
    form,
    element,
    detach,
    state: form.getState,
    payload: () => form.getState().payload,
    control: <E extends Element = HTMLInputElement>(name: string) => named<E>(element, name),
    add: (more: string) => element.insertAdjacentHTML('beforeend', more),
  }
}

/** A growing log of the states that a store announces from now on. */
export function recordStates(form: ReturnType<typeof live>['form']) {
  const log: ReturnType<typeof form.getState>[] = []
  onTestFinished(form.subscribe((state) => log.push(state)))
  log.length = 0
  return log
}
