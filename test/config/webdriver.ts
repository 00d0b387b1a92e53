import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseKeyDef } from '@vitest/browser'
import type { Program } from './start-program.ts'

/** The commands of classic WebDriver that the tests need, by the names that Firefox gives them. */
export type Command = 'Navigate' | 'PerformActions' | 'SwitchToFrame' | 'ExecuteScript' | 'ElementSendKeys'

/** A browser with a WebDriver session. */
export interface Browser extends Program {
  send: <Value>(command: Command, parameters: Record<string, unknown>) => Promise<Value>
}

/** A point in the top window to move to, or what to do with the left button. */
export type MouseStep = { x: number; y: number } | 'down' | 'up'

export interface Upload {
  name: string
  bytes: number[]
}

const elementKey = 'element-6066-11e4-a52e-4f735466cecf'

const namedKeys: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
}

function keyActions(text: string): object[] {
  return parseKeyDef(text).flatMap(({ keyDef: { key = '' }, releasePrevious, releaseSelf, repeat }) => {
    const value = key.length === 1 ? key : namedKeys[key]
    if (!value) throw new Error(`Add the key ${key} to test/config/webdriver.ts.`)
    const down = { type: 'keyDown', value }
    const up = { type: 'keyUp', value }
    if (releasePrevious) return [up]
    const presses = Array.from({ length: repeat }, () => [down, up]).flat()
    return releaseSelf ? presses : presses.slice(0, -1)
  })
}

function mouseAction(step: MouseStep): object {
  if (typeof step === 'string') return { type: step === 'down' ? 'pointerDown' : 'pointerUp', button: 0 }
  return {
    type: 'pointerMove',
    duration: 0,
    origin: 'viewport',
    x: Math.round(step.x),
    y: Math.round(step.y),
  }
}

/** What the page may ask of its browser: `userEvent.keyboard` does, and `locators.ts`. */
export const inputCommands = {
  async __vitest_keyboard({ send }: Browser, text: string) {
    await send('PerformActions', { actions: [{ type: 'key', id: 'keys', actions: keyActions(text) }] })
    return { unreleased: [] }
  },

  async mouse({ send }: Browser, steps: MouseStep[]) {
    const source = { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' } }
    await send('PerformActions', { actions: [{ ...source, actions: steps.map(mouseAction) }] })
  },

  async chooseFiles({ send, folder }: Browser, selector: string, files: Upload[]) {
    const uploads = join(folder, 'uploads')
    mkdirSync(uploads, { recursive: true })
    for (const { name, bytes } of files) writeFileSync(join(uploads, name), Buffer.from(bytes))
    await send('SwitchToFrame', { id: 0 })
    try {
      const script = 'return document.querySelector(arguments[0])'
      const input = await send<Record<string, string>>('ExecuteScript', { script, args: [selector] })
      const text = files.map(({ name }) => join(uploads, name)).join('\n')
      await send('ElementSendKeys', { id: input[elementKey], text })
    } finally {
      await send('SwitchToFrame', { id: null })
    }
  },
}
