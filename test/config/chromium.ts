import { findExecutable } from './executable.ts'

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

/** The browser named by `CHROMIUM_PATH`, or else the first one on PATH. */
export function findChromium(): string {
  return findExecutable('Chromium or Chrome', 'CHROMIUM_PATH', commands)
}
