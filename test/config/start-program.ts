import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface Program {
  running: () => boolean
  /** What it has written to stderr. */
  log: () => string
  /** Ends it and all that it started, and removes its folder. Also called when Node exits. */
  stop: () => void
}

/** Starts a program in a process group and a temporary folder of its own. */
export async function startProgram(
  command: string,
  argsFor: (folder: string) => string[],
  env: NodeJS.ProcessEnv,
): Promise<Program> {
  const folder = mkdtempSync(join(tmpdir(), 'browser-'))
  const child = spawn(command, argsFor(folder), {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      ...env,
      TMPDIR: folder,
      XDG_DATA_HOME: folder,
      // Or else GTK starts a bus daemon outside the group.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
    },
  })
  let log = ''
  child.stderr.on('data', (chunk) => (log += String(chunk)))

  function stop(): void {
    process.off('exit', stop)
    try {
      process.kill(-child.pid!)
    } catch {
      // The whole group has ended already.
    }
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
  process.on('exit', stop)

  await once(child, 'spawn')
  return { running: () => child.exitCode === null && !child.signalCode, log: () => log, stop }
}
