import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The file that the environment variable `setting` names, or else the first of `commands` on PATH. */
export function findExecutable(program: string, setting: string, commands: string[]): string {
  const { [setting]: chosen, PATH = '' } = process.env
  if (chosen) {
    if (isExecutable(chosen)) return chosen
    throw new Error(`${setting} is "${chosen}", which is not an executable file.`)
  }
  const folders = PATH.split(delimiter)
  const found = commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .find(isExecutable)
  if (found) return found
  throw new Error(
    `The browser tests need ${program}, and PATH has none of ${commands.join(', ')}. ` +
      `Install it, or set ${setting} to its executable.`,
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
