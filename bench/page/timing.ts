/** Waits out the observers and microtasks that follow a render, so that they are on the clock. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 10; turn++) await Promise.resolve()
}

/** Lets pending timers run, and ends in a task that is no timer's, since nested timers are delayed by 4 ms. */
export async function rest(ms: number): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, ms))
  const { port1, port2 } = new MessageChannel()
  await new Promise((resolve) => {
    port1.onmessage = resolve
    port2.postMessage(null)
  })
  port1.close()
}

export function type(input: HTMLInputElement, text: string): void {
  input.value = text
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }))
}

/** Resolves when the text of `element` is `text`, however long a library takes to render it. */
export function untilShown(element: Element, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`The page never showed "${text}"`)), 10_000)
    const observer = new MutationObserver(() => {
      if (element.textContent !== text) return
      observer.disconnect()
      clearTimeout(timer)
      resolve()
    })
    observer.observe(element, { childList: true, characterData: true, subtree: true })
  })
}
