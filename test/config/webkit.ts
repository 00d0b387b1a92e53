import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { findExecutable } from './executable.ts'
import { pageOnly } from './page-only.ts'
import { startProgram } from './start-program.ts'

const webDriver = findExecutable('WebKitGTK', 'WEBKIT_DRIVER_PATH', ['WebKitWebDriver'])
const xvfbRun = findExecutable('Xvfb', 'XVFB_RUN_PATH', ['xvfb-run'])

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

// WebKitGTK has no headless mode, and no telemetry or background requests to turn off.
export default pageOnly('webkit', async (url, env) => {
  const port = await freePort()
  const driver = await startProgram(
    xvfbRun,
    // Browsers start side by side, and `-a` alone would give them all the same display.
    () => ['-n', String(port), '-a', webDriver, '--host=127.0.0.1', `--port=${port}`],
    { ...env, GDK_BACKEND: 'x11', GIO_USE_PROXY_RESOLVER: 'dummy', WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  )

  async function send<Value>(path: string, body?: object): Promise<Value> {
    const request = body && { method: 'POST', body: JSON.stringify(body) }
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request)
    const { value } = (await response.json()) as { value: Value }
    if (response.ok) return value
    throw new Error(`WebKitWebDriver refused ${path}: ${JSON.stringify(value)}\n${driver.log()}`)
  }

  const deadline = Date.now() + 30_000
  while (!(await send('/status').catch(() => false))) {
    if (!driver.running() || Date.now() > deadline)
      throw new Error(`WebKitWebDriver did not start.\n${driver.log()}`)
    await sleep(100)
  }
  const { sessionId } = await send<{ sessionId: string }>('/session', { capabilities: {} })
  await send(`/session/${sessionId}/url`, { url })
  return driver
})
