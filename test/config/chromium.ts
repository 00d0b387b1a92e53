import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

/** The browser named by `CHROMIUM_PATH`, or else the first one on PATH. */
export function findChromium(): string {
  const { CHROMIUM_PATH, PATH = '' } = process.env
  if (CHROMIUM_PATH) {
    if (isExecutable(CHROMIUM_PATH)) return CHROMIUM_PATH
    throw new Error(`CHROMIUM_PATH is "${CHROMIUM_PATH}", which is not an executable file.`)
  }
  const folders = PATH.split(delimiter)
  const found = commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find(isExecutable)
  if (found) return found
  throw new Error(
    `The browser tests need Chromium, and PATH has none of ${commands.join(', ')}. ` +
      'Install it, or set CHROMIUM_PATH to the executable of Chromium or Chrome.',
  )
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
