import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export interface Program {
  /** Its temporary folder. */
  folder: string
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
  return { folder, running: () => child.exitCode === null && !child.signalCode, log: () => log, stop }
}

/** Tries `reach` until the program has started far enough for it to succeed. */
export async function whenReady<Value>(
  name: string,
  program: Program,
  reach: () => Promise<Value>,
): Promise<Value> {
  const deadline = Date.now() + 60_000
  for (;;) {
    try {
      return await reach()
    } catch (cause) {
      if (!program.running() || Date.now() > deadline)
        throw new Error(`${name} did not start.\n${program.log()}`, { cause })
      await sleep(100)
    }
  }
}
