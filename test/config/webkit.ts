import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { findExecutable } from './executable.ts'
import { inWebDriver } from './in-webdriver.ts'
import { startProgram, whenReady } from './start-program.ts'
import type { Command } from './webdriver.ts'

const webDriver = findExecutable('WebKitGTK', 'WEBKIT_DRIVER_PATH', ['WebKitWebDriver'])
const xvfbRun = findExecutable('Xvfb', 'XVFB_RUN_PATH', ['xvfb-run'])

const paths: Record<Command, string> = {
  Navigate: 'url',
  PerformActions: 'actions',
  SwitchToFrame: 'frame',
  ExecuteScript: 'execute/sync',
  ElementSendKeys: 'element/:id/value',
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

// WebKitGTK has no headless mode, and no telemetry or background requests to turn off.
export default inWebDriver('webkit', async (env) => {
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

  await whenReady('WebKitWebDriver', driver, () => send('/status'))
  const { sessionId } = await send<{ sessionId: string }>('/session', { capabilities: {} })
  return {
    ...driver,
    send: (command, parameters) =>
      send(`/session/${sessionId}/${paths[command].replace(':id', String(parameters.id))}`, parameters),
  }
})
