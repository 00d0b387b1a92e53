import { createFormStore } from 'form-payload-kit'
import { keepDraft, type DraftOptions } from 'form-payload-kit/drafts'
import { beforeEach, onTestFinished } from 'vitest'
import { mount } from '../../packages/core/test/mount'
import { named, type } from '../../packages/core/test/store/user'

type Options = Parameters<typeof createFormStore<any>>[0]

beforeEach(() => sessionStorage.clear())

export const hide = () => dispatchEvent(new Event('pagehide'))

/** What the storage holds once the page has been hidden. */
export function stored(key = 'k') {
  hide()
  return sessionStorage.getItem(key)
}

export function store(edits: unknown, id: string | null = '7') {
  sessionStorage.setItem('k', JSON.stringify({ version: 1, drafts: [{ id, at: Date.now(), edits }] }))
}

/** A form that keeps a draft from before it is attached, as a component's does. */
export function open(markup: string, options?: Options, draftOptions?: Partial<DraftOptions>) {
  const element = mount(markup)
  const form = createFormStore<any>(options)
  const draft = keepDraft(form, { key: 'k', ...draftOptions })
  const detach = form.attach(element)
  function close() {
    detach()
    element.remove()
    draft.stop()
  }
  onTestFinished(close)
  return {
    form,
    draft,
    element,
    close,
    state: form.getState,
    payload: () => form.getState().payload,
    control: (name: string) => named(element, name),
    type: (name: string, text: string) => type(named(element, name), text),
    /** Opens the same page anew, perhaps with a newer record. */
    reload(changes?: Options) {
      close()
      return open(markup, { ...options, ...changes }, draftOptions)
    },
  }
}
