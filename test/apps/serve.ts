import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { checkout } from '../package/project.ts'

const host = '127.0.0.1'

// SvelteKit has to be told its origin, so the port must be known before it starts.
async function freePort(): Promise<number> {
  const probe = createServer().listen(0, host)
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** Starts a production build on loopback. `entry` is relative to the playground. */
export async function serve(entry: string): Promise<{ origin: string; stop: () => void }> {
  const port = await freePort()
  const origin = `http://${host}:${port}`
  const server = spawn(process.execPath, [join(checkout, 'playground', entry)], {
    env: { NODE_ENV: 'production', HOST: host, PORT: `${port}`, ORIGIN: origin, TZ: 'Pacific/Auckland' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (text) => `${text}`.includes('Listening on') && resolve())
    server.on('error', reject).on('exit', (code) => reject(new Error(`${entry} exited with ${code}.`)))
  })
  return { origin, stop: () => server.kill('SIGKILL') }
}
