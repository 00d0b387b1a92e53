import { listenForIntents, type IntentOptions } from 'form-payload-kit/intents'
import { expect, onTestFinished } from 'vitest'
import { commands } from 'vitest/browser'
import { find, mountPage } from '../mount'

export type Reply = Partial<Record<'status' | 'type' | 'body' | 'location' | 'hold' | 'drop', string>>

/** A real HTTP server on loopback, until the test ends. */
export async function serve() {
  const file = '/packages/core/test/intents/server.ts'
  const origin: string = await commands.runOnServer(file)
  onTestFinished(async () => void (await commands.runOnServer(file, origin)))
  return {
    origin,
    url: (reply: Reply = {}, path = '/intents') => `${origin}${path}?${new URLSearchParams(reply)}`,
    requests: async (): Promise<any[]> => (await fetch(`${origin}/log`)).json(),
    release: () => fetch(`${origin}/release`),
  }
}

/** A root with this markup, whose intents get this reply. */
export async function listen(markup: string, reply: Reply = {}, options: IntentOptions = {}) {
  const server = await serve()
  const root = mountPage(markup)
  const errors: any[] = []
  const onError = (error: unknown) => errors.push(error)
  const stop = listenForIntents(root, { endpoint: server.url(reply), onError, ...options })
  onTestFinished(stop)
  const idle = () =>
    expect.poll(() => root.querySelector('[aria-busy]'), { interval: 5, timeout: 5000 }).toBeNull()
  return {
    ...server,
    root,
    errors,
    stop,
    idle,
    messages: async () => (await server.requests()).map(({ message }) => message),
    async press(selector = 'button') {
      find(root, selector).click()
      await idle()
    },
  }
}

export function button(action: string, target?: string, more = '') {
  const context = target ? `data-context='{"_response_target":"${target}"}'` : ''
  return `<button data-intent='{"${action}":"save"}' ${context} ${more}>Go</button>`
}
